import { getEventListeners } from "node:events";
import { expect, test, vi } from "vitest";
import { useFakeTimers } from "../../test/fake-timers.ts";
import { sleep } from "./sleep.ts";

useFakeTimers();

test("it waits its time and then lets go of the signal", async () => {
  const { signal } = new AbortController();
  const woke = vi.fn();
  void sleep(100, { signal }).then(woke);
  await vi.advanceTimersByTimeAsync(99);
  expect(woke).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(woke).toHaveBeenCalledOnce();
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("an abort, before or during, rejects with its reason", async () => {
  const controller = new AbortController();
  const sleeping = sleep(100, controller);
  controller.abort("stop");
  await expect(sleeping).rejects.toBe("stop");
  await expect(sleep(100, controller)).rejects.toBe("stop");
});

test("a wait too long for a timer is refused instead of ending at once", async () => {
  await expect(sleep(2 ** 31)).rejects.toThrow(RangeError);
});
