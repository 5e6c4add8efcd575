import { expect, test, vi } from "vitest";
import { useFakeTimers } from "../test/fake-timers.ts";
import { sleep } from "./async/sleep.ts";
import { withLogging, withTiming } from "./wrappers.ts";

useFakeTimers();
const boom = new Error("boom");
const explode = () => {
  throw boom;
};

test("a synchronous function stays synchronous, and keeps its this", () => {
  const report = vi.fn();
  const counter = {
    count: 1,
    plus: withTiming(function (this: { count: number }, more: number) {
      return this.count + more;
    }, report),
  };
  expect(counter.plus(2)).toBe(3);
  expect(withTiming(explode, report)).toThrow(boom);
  expect(report.mock.calls).toEqual([
    [{ durationMs: 0, ok: true }, 2],
    [{ durationMs: 0, ok: false }],
  ]);
});

test("an asynchronous function is timed until it settles", async () => {
  const report = vi.fn();
  const running = withTiming(() => sleep(40).then(() => "done"), report)();
  await vi.runAllTimersAsync();
  expect(await running).toBe("done");
  expect(report.mock.calls).toEqual([[{ durationMs: 40, ok: true }]]);
});

test("a reporter that throws does not change the outcome", () => {
  const log = vi.spyOn(console, "error").mockReturnValue();
  expect(withTiming(() => 1, explode)()).toBe(1);
  expect(log.mock.calls).toEqual([[boom]]);
});

test("logging shows only the arguments it is told to", async () => {
  const logger = { debug: vi.fn(), error: vi.fn() };
  const signIn = async (_user: string, password: string) => password === "right" || explode();
  await withLogging(signIn, { name: "signIn", logger })("ada", "right");
  const logged = withLogging(signIn, { name: "signIn", logger, fields: (user) => ({ user }) });
  await expect(logged("ada", "wrong")).rejects.toBe(boom);
  expect(logger.debug.mock.calls).toEqual([[{ durationMs: 0 }, "signIn finished"]]);
  expect(logger.error.mock.calls).toEqual([
    [{ user: "ada", durationMs: 0, err: boom }, "signIn failed"],
  ]);
});
