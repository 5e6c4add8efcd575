import { boundsOfDay } from "../filters/days.ts";
import type { CalendarDate } from "../values/dates.ts";

/** Some days in a row, both ends included. */
export interface DayRange {
  from: CalendarDate;
  to: CalendarDate;
}

/**
 * The filter for the tasks that were created or completed in `range`. Its days are the reader's,
 * unless a `timeZone` is given, whose midnights it then spells out.
 */
export function filterOfRange(
  field: "created" | "completed",
  { from, to }: DayRange,
  timeZone?: string,
): string {
  if (timeZone === undefined) {
    return from === to ? `${field}:${from}` : `${field}>=${from} ${field}<=${to}`;
  }
  const [start, end] = [boundsOfDay(from, timeZone)[0], boundsOfDay(to, timeZone)[1]];
  const spell = (time: number): string => new Date(time).toISOString().replace(".000", "");
  return `${field}>=${spell(start)} ${field}<${spell(end)}`;
}
