import { describe, expect, test, vi } from "vitest";
import { useFakeTimers } from "../../test/fake-timers.ts";
import { debounce, throttle } from "./pace.ts";

useFakeTimers();

function setUp(pace: typeof debounce) {
  const seen: number[] = [];
  return { seen, paced: pace((value: number) => seen.push(value), 100) };
}

describe("debounce", () => {
  test("it makes the latest call once calls pause", () => {
    const { seen, paced } = setUp(debounce);
    paced(1);
    vi.advanceTimersByTime(99);
    paced(2);
    vi.advanceTimersByTime(99);
    expect(seen).toEqual([]);
    vi.advanceTimersByTime(1);
    expect(seen).toEqual([2]);
  });

  test("a call made from inside the function is kept", () => {
    const fn = vi.fn().mockImplementationOnce(() => paced());
    const paced = debounce(fn, 100);
    paced();
    vi.runAllTimers();
    expect(fn).toHaveBeenCalledTimes(2);
  });
});

describe("throttle", () => {
  test("it calls at once, then once a period with the latest arguments", () => {
    const { seen, paced } = setUp(throttle);
    for (const value of [1, 2, 3]) paced(value);
    expect(seen).toEqual([1]);
    vi.advanceTimersByTime(100);
    paced(4);
    expect(seen).toEqual([1, 3]);
    vi.advanceTimersByTime(200);
    paced(5);
    expect(seen).toEqual([1, 3, 4, 5]);
    vi.advanceTimersByTime(100);
  });

  test("a call made from inside the function is held", () => {
    const fn = vi.fn().mockImplementationOnce(() => paced());
    const paced = throttle(fn, 100);
    paced();
    expect(fn).toHaveBeenCalledTimes(1);
    vi.runAllTimers();
    expect(fn).toHaveBeenCalledTimes(2);
  });
});

describe.each([
  { pace: debounce, name: "debounce", leading: [] },
  { pace: throttle, name: "throttle", leading: [1] },
])("$name", ({ pace, leading }) => {
  test("cancel drops the held call and its timer", () => {
    const { seen, paced } = setUp(pace);
    paced(1);
    paced(2);
    expect(paced.isPending()).toBe(true);
    paced.cancel();
    expect(paced.isPending()).toBe(false);
    paced.flush();
    expect(seen).toEqual(leading);
  });

  test("flush makes the held call once and drops its timer", () => {
    const { seen, paced } = setUp(pace);
    paced(1);
    paced(2);
    paced.flush();
    expect(vi.getTimerCount()).toBe(0);
    paced.flush();
    expect(seen).toEqual([...leading, 2]);
  });

  test("a bad delay is refused", () => {
    expect(() => pace(vi.fn(), NaN)).toThrow("ms must be from 0");
  });
});
