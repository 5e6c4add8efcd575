import { isDefined } from "@taskloom/kit";
import { allOf, CalendarDate, parseFilter, printFilter } from "@taskloom/shared";
import { monthGrid } from "../tasks/pickers/month-grid.ts";

/** The month of a day, as `2026-03`. */
export function monthOf(day: CalendarDate): string {
  return day.slice(0, 7);
}

/** The weeks that hold a day of the month of `day`. There are no days beyond the years 1 to 9999. */
export function weeksOf(day: CalendarDate, firstWeekday: number): (CalendarDate | undefined)[][] {
  return monthGrid(day, firstWeekday).filter((week) =>
    week.filter(isDefined).some((each) => monthOf(each) === monthOf(day)),
  );
}

/** The day to start on for `?month=`: today, unless that is in another month. */
export function startingDay(month: string | null, today: CalendarDate): CalendarDate {
  return month === monthOf(today) ? today : (CalendarDate.safeParse(`${month}-01`).data ?? today);
}

/** The filter `q`, narrowed to the tasks that are due on `day`. */
export function filterOfDay(q: string, day: CalendarDate): string {
  const filters = [q, `due:${day}`].map((part) => parseFilter(part));
  return printFilter(allOf(filters.flatMap((read) => (read.ok ? [read.value] : []))));
}
