import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { rule } from "../validation/messages.ts";
import { CalendarDate } from "../values/dates.ts";

export const Frequency = z.enum(["daily", "weekly", "monthly", "yearly"]);
export type Frequency = z.infer<typeof Frequency>;

/** In the order of a week, which for an interval of several weeks starts on Monday. */
export const Weekday = z.enum(["mon", "tue", "wed", "thu", "fri", "sat", "sun"]);
export type Weekday = z.infer<typeof Weekday>;

/** What the next date is counted from: the calendar, or the day on which the task is completed. */
export const RecurrenceBasis = z.enum(["schedule", "completion"]);
export type RecurrenceBasis = z.infer<typeof RecurrenceBasis>;

/** How a task repeats. Only the newest task of a series has it, and passes it to the next. */
export const Recurrence = z.object({
  frequency: Frequency,
  interval: z.int(),
  basis: RecurrenceBasis,
  /** The days of a weekly schedule. */
  weekdays: z.array(Weekday),
  /** The day of the month of a monthly or yearly schedule. A shorter month has its last day. */
  day: z.int().nullable(),
  /** The date that this task stands for. It stays when the due date is moved. */
  start: CalendarDate,
});
export type Recurrence = z.infer<typeof Recurrence>;

/** A rule as it is given. `start` defaults to the due date, and `weekdays` and `day` to its own. */
export const RecurrenceInput = z
  .strictObject({
    frequency: Frequency,
    interval: z.int().min(1).max(LIMITS.recurrenceInterval).optional(),
    basis: RecurrenceBasis.optional(),
    weekdays: z.array(Weekday).max(Weekday.options.length).optional(),
    day: z.int().min(1).max(31).nullish(),
    start: CalendarDate.optional(),
  })
  .refine(
    ({ frequency, basis, weekdays = [] }) =>
      weekdays.length === 0 || (frequency === "weekly" && basis !== "completion"),
    { ...rule("weekdays"), path: ["weekdays"] },
  )
  .refine(
    ({ frequency, basis, day = null }) =>
      day === null || (["monthly", "yearly"].includes(frequency) && basis !== "completion"),
    { ...rule("dayOfMonth"), path: ["day"] },
  );
export type RecurrenceInput = z.infer<typeof RecurrenceInput>;
