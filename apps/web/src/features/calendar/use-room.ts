import { LIMITS } from "@taskloom/shared";
import { type RefObject, useLayoutEffect, useState } from "react";

// In pixels.
const NARROWEST_GRID = 560;
const WEEKDAYS = 28;
const DAY_NUMBER = 32;
const LINE = 26;
const FEWEST_LINES = 2;

/** How many tasks fit on a day. Where `box` is too narrow for titles, one day is listed below it. */
export function useRoom(
  box: RefObject<HTMLElement | null>,
  weeks: number,
): { compact: boolean; room: number } {
  const [{ width, height }, setSize] = useState({ width: Infinity, height: 0 });
  useLayoutEffect(() => {
    const element = box.current;
    if (element === null) return;
    const measure = () => setSize({ width: element.offsetWidth, height: element.offsetHeight });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [box]);

  const compact = width < NARROWEST_GRID;
  const lines = Math.floor(((height - WEEKDAYS) / weeks - DAY_NUMBER) / LINE);
  const most = LIMITS.calendarTasksPerDay;
  return { compact, room: compact ? most : Math.min(most, Math.max(FEWEST_LINES, lines)) };
}
