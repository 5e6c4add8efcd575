import { getEventListeners } from "node:events";
import { expect, test, vi } from "vitest";
import { deferred } from "../../test/deferred.ts";
import { useFakeTimers } from "../../test/fake-timers.ts";
import { sleep } from "./sleep.ts";
import { TimeoutError, withTimeout } from "./with-timeout.ts";

useFakeTimers();

test("work that ends in time keeps its outcome", async () => {
  const { signal } = new AbortController();
  expect(await withTimeout(Promise.resolve(1), 100, { signal })).toBe(1);
  await expect(withTimeout(() => Promise.reject("no"), 100, { signal })).rejects.toBe("no");
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("work that runs late is aborted", async () => {
  const late = withTimeout((signal) => sleep(5000, { signal }), 100);
  vi.advanceTimersByTime(100);
  await expect(late).rejects.toThrow(new TimeoutError(100));
});

test("work that cannot be aborted times out, and may fail later unnoticed", async () => {
  const work = deferred();
  const late = withTimeout(work.promise, 100);
  vi.advanceTimersByTime(100);
  await expect(late).rejects.toThrow("Timed out after 100 ms");
  work.reject(new Error("too late to matter"));
});

test("the caller's abort reaches the work, or keeps it from starting", async () => {
  const controller = new AbortController();
  const work = vi.fn((signal: AbortSignal) => sleep(50, { signal }));
  const running = withTimeout(work, 100, controller);
  controller.abort("stop");
  await expect(running).rejects.toBe("stop");
  await expect(withTimeout(work, 100, controller)).rejects.toBe("stop");
  expect(work).toHaveBeenCalledOnce();
});
