import { expect, test, vi } from "vitest";
import { useFakeTimers } from "../../test/fake-timers.ts";
import { attemptAsync, err, ok } from "../result.ts";
import { retry, type RetryOptions } from "./retry.ts";

useFakeTimers();

/** Runs work that fails with its attempt number, and gives the waits between its starts. */
async function run(options: RetryOptions, succeedAt = Infinity) {
  const waits: number[] = [];
  let last = Date.now();
  const outcome = attemptAsync(() =>
    retry(({ attempt }) => {
      if (attempt > 1) waits.push(Date.now() - last);
      last = Date.now();
      return attempt === succeedAt ? "done" : Promise.reject(attempt);
    }, options),
  );
  await vi.runAllTimersAsync();
  return { outcome: await outcome, waits };
}

test("the wait doubles up to its cap, and the last failure is thrown", async () => {
  expect(await run({ attempts: 5, baseDelayMs: 100, maxDelayMs: 500, jitter: 0 })).toEqual({
    outcome: err(5),
    waits: [100, 200, 400, 500],
  });
});

test("it stops at the first success, and says when it retries", async () => {
  const onRetry = vi.fn();
  expect((await run({ attempts: Infinity, jitter: 0, onRetry }, 2)).outcome).toEqual(ok("done"));
  expect(onRetry.mock.calls).toEqual([[{ error: 1, attempt: 1, delayMs: 200 }]]);
});

test("jitter shortens each wait by chance", async () => {
  vi.spyOn(Math, "random").mockReturnValueOnce(0.5).mockReturnValueOnce(0);
  expect((await run({ baseDelayMs: 100 })).waits).toEqual([75, 200]);
});

test("a failure can ask for its own wait, or for no more tries", async () => {
  const delayFor = (error: unknown) => (error === 1 ? 5000 : undefined);
  const shouldRetry = (error: unknown) => error !== 3;
  expect(await run({ attempts: 9, jitter: 0, delayFor, shouldRetry })).toEqual({
    outcome: err(3),
    waits: [5000, 400],
  });
});

test.each([
  ["in the past is none", -1, { outcome: err(2), waits: [0] }],
  ["that is unreadable is the usual one", NaN, { outcome: err(2), waits: [200] }],
  ["over the cap ends the tries", 30_001, { outcome: err(1), waits: [] }],
])("an asked wait %s", async (_, asked, expected) => {
  expect(await run({ attempts: 2, jitter: 0, delayFor: () => asked })).toEqual(expected);
});

test("an abort during a back-off rejects at once and tries no more", async () => {
  const controller = new AbortController();
  const work = vi.fn(() => Promise.reject(new Error("down")));
  const outcome = retry(work, { signal: controller.signal });
  await vi.advanceTimersByTimeAsync(1);
  expect(vi.getTimerCount()).toBe(1);
  controller.abort("stop");
  await expect(outcome).rejects.toBe("stop");
  expect(work.mock.calls).toEqual([[{ attempt: 1, signal: controller.signal }]]);
});

test("an aborted signal starts nothing", async () => {
  const work = vi.fn();
  await expect(retry(work, { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  expect(work).not.toHaveBeenCalled();
});

test.each([
  { attempts: 0 },
  { attempts: 1.5 },
  { baseDelayMs: -1 },
  { maxDelayMs: NaN },
  { jitter: 2 },
])("%o is refused by name", async (options) => {
  await expect(retry(vi.fn(), options)).rejects.toThrow(`${Object.keys(options).join()} must be`);
});
