import { ok } from "@taskloom/kit";
import {
  dateOfDay,
  dayNumber,
  LIMITS,
  today,
  Weekday,
  weekdayOf,
  type CalendarDate,
  type DayRange,
  type InsightInterval,
  type InsightScope,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findProject } from "../projects/find-projects.ts";
import { say } from "./messages.ts";

const USUAL_DAYS = 30;
const FIRST_DAY = dayNumber(new Date("0001-01-01"));

/** The days that `input` asks about, and the zone that they are days of. */
export async function settleRange(
  scope: Scope,
  input: InsightScope,
): Promise<Outcome<DayRange & { timeZone: string }>> {
  const project = input.project === undefined ? undefined : await findProject(scope, input.project);
  if (project && !project.ok) return project;
  const { timeZone = project?.value.timeZone ?? "UTC", to = today(new Date(), timeZone) } = input;
  const { from = dateOfDay(Math.max(FIRST_DAY, dayNumber(to) - USUAL_DAYS + 1)) } = input;
  return to < from ? refuse("invalid", say.backwards(), ["to"]) : ok({ from, to, timeZone });
}

/** The interval that cuts `range` into about as many periods as a chart can show. */
export function intervalFor({ from, to }: DayRange): InsightInterval {
  const days = dayNumber(to) - dayNumber(from) + 1;
  if (days <= 45) return "day";
  return days <= 270 ? "week" : "month";
}

function lastDayOf(interval: InsightInterval, date: CalendarDate): number {
  if (interval === "day") return dayNumber(date);
  if (interval === "week") return dayNumber(date) + 6 - Weekday.options.indexOf(weekdayOf(date));
  const end = new Date(date);
  end.setUTCMonth(end.getUTCMonth() + 1, 0);
  return dayNumber(end);
}

/** `range` as the calendar's days, weeks or months. The first and the last may be cut short. */
export function periodsOf(range: DayRange, interval: InsightInterval): Outcome<DayRange[]> {
  const periods: DayRange[] = [];
  const last = dayNumber(range.to);
  for (let day = dayNumber(range.from); day <= last;) {
    if (periods.length === LIMITS.insightPeriods) {
      return refuse("invalid", say.tooManyPeriods(LIMITS.insightPeriods), ["from"]);
    }
    const from = dateOfDay(day);
    const end = Math.min(lastDayOf(interval, from), last);
    periods.push({ from, to: dateOfDay(end) });
    day = end + 1;
  }
  return ok(periods);
}
