import { CalendarDate } from "@taskloom/shared";

const DAY = 86_400_000;

/** The day at a UTC time, or `undefined` outside the years 1 to 9999. */
function dayAt(time: number): CalendarDate | undefined {
  return CalendarDate.safeParse(new Date(time).toISOString().slice(0, 10)).data;
}

/** The day `days` from `date`, or `date` itself where the calendar ends. */
export function stepDays(date: CalendarDate, days: number): CalendarDate {
  return dayAt(Date.parse(date) + days * DAY) ?? date;
}

/** The same day in another month, or that month's last day if it is shorter. */
export function stepMonths(date: CalendarDate, months: number): CalendarDate {
  const start = new Date(date);
  const target = new Date(date);
  // Day 0 of a month is the last day of the one before.
  target.setUTCMonth(start.getUTCMonth() + months + 1, 0);
  target.setUTCDate(Math.min(start.getUTCDate(), target.getUTCDate()));
  return dayAt(target.getTime()) ?? date;
}

/**
 * The weeks around the month of `date`, each from `firstWeekday` (1 is Monday, 7 is Sunday). Always
 * six, so that the popup keeps its size.
 */
export function monthGrid(
  date: CalendarDate,
  firstWeekday: number,
): (CalendarDate | undefined)[][] {
  const first = new Date(`${date.slice(0, 8)}01`);
  const start = first.getTime() - ((first.getUTCDay() + 7 - firstWeekday) % 7) * DAY;
  return Array.from({ length: 6 }, (_row, week) =>
    Array.from({ length: 7 }, (_cell, day) => dayAt(start + (week * 7 + day) * DAY)),
  );
}
