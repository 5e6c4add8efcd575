import { afterEach, beforeEach, expect, vi } from "vitest";

/** Gives each test a fake clock, and fails any test that leaves a timer behind. */
export function useFakeTimers(): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    vi.restoreAllMocks();
    expect(left, "timers left behind").toBe(0);
  });
}
