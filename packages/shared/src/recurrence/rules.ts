import { dateOfDay, dayNumber, today, type CalendarDate } from "../values/dates.ts";
import { Recurrence, Weekday, type RecurrenceInput } from "./schema.ts";

// All of this counts whole days and months on the calendar. No instant takes part, so a change of
// the clocks, or the zone of the machine, cannot move a date.

const LAST_DAY = /* @__PURE__ */ dayNumber(/* @__PURE__ */ new Date("9999-12-31"));

/** 0 for a Monday. Day 0, 1 January 1970, was a Thursday. */
const weekdayIndex = (day: number): number => (((day + 3) % 7) + 7) % 7;

function monthNumber(day: number): number {
  const date = new Date(dateOfDay(day));
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function dayInMonth(month: number, wanted: number): number {
  const date = new Date(0);
  date.setUTCFullYear(0, month + 1, 0);
  date.setUTCDate(Math.min(wanted, date.getUTCDate()));
  return dayNumber(date);
}

/** The day of the week of `date`. */
export function weekdayOf(date: CalendarDate): Weekday {
  return Weekday.parse(Weekday.options[weekdayIndex(dayNumber(date))]);
}

const dayOfMonth = (date: CalendarDate): number => Number(date.slice(8));

/**
 * The days of the schedule in the period that holds `near`, and in those either side of it, in
 * order. Each is worked out from `start`, never from the one before, so a short month is forgotten.
 */
function daysAround(rule: Recurrence, near: number): number[] {
  const { frequency, interval } = rule;
  const start = dayNumber(rule.start);
  const periods = (first: number, at: number, length: number): number[] =>
    [-1, 0, 1].map((shift) => first + (Math.floor((at - first) / length) + shift) * length);

  if (frequency === "daily") return periods(start, near, interval);
  if (frequency === "weekly") {
    const weekdays = rule.weekdays.length > 0 ? rule.weekdays : [weekdayOf(rule.start)];
    return periods(start - weekdayIndex(start), near, 7 * interval).flatMap((monday) =>
      Weekday.options.flatMap((name, index) => (weekdays.includes(name) ? monday + index : [])),
    );
  }
  const months = frequency === "yearly" ? 12 * interval : interval;
  return periods(monthNumber(start), monthNumber(near), months).map((month) =>
    dayInMonth(month, rule.day ?? dayOfMonth(rule.start)),
  );
}

/** The first date of the schedule after `rule.start`, unless the calendar ends first. */
export function nextDate(rule: Recurrence): CalendarDate | undefined {
  const start = dayNumber(rule.start);
  const next = daysAround(rule, start).find((day) => day > start && day <= LAST_DAY);
  return next === undefined ? undefined : dateOfDay(next);
}

/** The next `count` dates after `rule.start`. */
export function nextDates(rule: Recurrence, count: number): CalendarDate[] {
  const start = count > 0 ? nextDate(rule) : undefined;
  return start ? [start, ...nextDates({ ...rule, start }, count - 1)] : [];
}

/** The last date of the schedule that is after `rule.start` and not after `day`. */
function lastDateBy(rule: Recurrence, day: CalendarDate): CalendarDate | undefined {
  const [start, end] = [dayNumber(rule.start), dayNumber(day)];
  const last = daysAround(rule, end).findLast((each) => each > start && each <= end);
  return last === undefined ? undefined : dateOfDay(last);
}

/**
 * `input` with nothing left out, for a task that is due on `due`. A schedule that began in the past
 * is brought up to `day`, today in the project, so that setting it makes no task at once.
 */
export function settleRecurrence(
  input: RecurrenceInput,
  { due, day }: { due: CalendarDate | null; day: CalendarDate },
): Recurrence {
  const { frequency, interval = 1, basis = "schedule", weekdays = [] } = input;
  const given = input.start ?? due;
  const start = given ?? day;
  const rule: Recurrence = { frequency, interval, basis, weekdays: [], day: null, start };
  if (basis === "completion") return rule;

  if (frequency === "weekly") {
    const chosen = Weekday.options.filter((name) => weekdays.includes(name));
    rule.weekdays = chosen.length > 0 ? chosen : [weekdayOf(start)];
  } else if (frequency !== "daily") {
    rule.day = input.day ?? dayOfMonth(start);
  }
  if (given) return { ...rule, start: lastDateBy(rule, day) ?? start };
  // With no date to go by, the task stands for the first day that fits.
  const from = dayNumber(day);
  const first = daysAround({ ...rule, interval: 1 }, from).find((each) => each >= from);
  return { ...rule, start: dateOfDay(first ?? from) };
}

type Dated = { due: CalendarDate | null; recurrence: Recurrence | null };

/** What a patch that names `recurrence` changes. A task that repeats starts with a due date. */
export function patchRecurrence(
  task: Dated,
  patch: { due?: Dated["due"] | undefined; recurrence?: RecurrenceInput | null | undefined },
  { now, timeZone }: { now: Date; timeZone: string },
): Partial<Dated> {
  const { recurrence: input, due = task.due } = patch;
  if (input === undefined) return {};
  if (input === null) return { recurrence: null };

  // Sending back what was read changes nothing, even when the next task is already owed.
  const current = task.recurrence && Recurrence.parse(task.recurrence);
  const asBefore = current && settleRecurrence(input, { due, day: current.start });
  if (current && JSON.stringify(asBefore) === JSON.stringify(current)) return {};

  const recurrence = settleRecurrence(input, { due, day: today(now, timeZone) });
  return { recurrence, due: due ?? recurrence.start };
}

/** What decides when a task is followed by the next of its series. */
interface Repeating {
  recurrence: Recurrence | null;
  completedAt: string | null;
  archived: boolean;
}

/**
 * The day from which the next task is to be made: that of its date, or that on which this one was
 * completed if that is sooner. Null while the series waits, as it does in the archive.
 */
export function repeatsOn(task: Repeating, timeZone: string): CalendarDate | null {
  const { recurrence, completedAt, archived } = task;
  if (!recurrence) return null;
  if (completedAt !== null) return today(new Date(completedAt), timeZone);
  return recurrence.basis === "schedule" && !archived ? (nextDate(recurrence) ?? null) : null;
}

/**
 * The rule of the next task, whose `start` is its due date, if it is made on `day`. Of the dates
 * that a schedule has missed, only the last gets a task.
 */
export function nextRecurrence(
  rule: Recurrence,
  { day, completedOn }: { day: CalendarDate; completedOn: CalendarDate },
): Recurrence | undefined {
  const start =
    rule.basis === "completion"
      ? nextDate({ ...rule, start: completedOn })
      : (lastDateBy(rule, day) ?? nextDate(rule));
  return start && { ...rule, start };
}
