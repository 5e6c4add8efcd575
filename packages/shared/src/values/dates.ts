import * as z from "zod";
import { rule } from "../validation/messages.ts";

/** A day, such as `2026-03-12`. It is the same day in every time zone. */
export const CalendarDate = z.iso
  .date({ abort: true })
  .refine(hasYear, rule("date"))
  .brand<"CalendarDate">();
export type CalendarDate = z.infer<typeof CalendarDate>;

/** A moment, in UTC with milliseconds, so that two of them compare as text. */
export const Instant = z.iso.datetime({ precision: 3, abort: true }).refine(hasYear, rule("date"));

/** The day that it is at `now` in `timeZone`, or in this machine's zone. */
export function today(now: Date = new Date(), timeZone?: string): CalendarDate {
  const options = { timeZone, year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const parts = new Intl.DateTimeFormat("en", options).formatToParts(now);
  const part = (type: string): string => parts.find((each) => each.type === type)?.value ?? "";
  return CalendarDate.parse(`${part("year")}-${part("month")}-${part("day")}`);
}

/** The day `days` after `date`; before it, if negative. */
export function addDays(date: CalendarDate, days: number): CalendarDate {
  const midnight = new Date(date);
  midnight.setUTCDate(midnight.getUTCDate() + days);
  return CalendarDate.parse(midnight.toISOString().slice(0, 10));
}

const DAY_MS = 86_400_000;

/** Counts days from 1 January 1970, so that dates can be subtracted. A `Date` is read in UTC. */
export function dayNumber(date: CalendarDate | Date): number {
  return Math.floor(new Date(date).getTime() / DAY_MS);
}

/** The date that has this `dayNumber`. */
export function dateOfDay(day: number): CalendarDate {
  return CalendarDate.parse(new Date(day * DAY_MS).toISOString().slice(0, 10));
}

/** ISO 8601 has a year 0, but the calendar and PostgreSQL go from 1 BC to AD 1. */
function hasYear(date: string): boolean {
  return !date.startsWith("0000");
}
