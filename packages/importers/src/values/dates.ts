import { memoize } from "@taskloom/kit";
import { CalendarDate, DateOrder } from "@taskloom/shared";
import { say } from "../messages.ts";
import { ask } from "../problem.ts";
import type { Session } from "../session.ts";
import type { Cell } from "./cell.ts";
import { parseDate, parseDateNumber, type WrittenDate } from "./written-date.ts";

const DAY_MS = 86_400_000;

/** A date whose day and month are known. */
export interface SettledDate extends Pick<WrittenDate, "time" | "offset"> {
  day: string;
}

/** The order that these dates show, if those that show one agree. */
export function orderShownBy(dates: readonly (WrittenDate | undefined)[]): DateOrder | undefined {
  const possible = DateOrder.options.filter((order) =>
    dates.every((date) => !date?.isNumeric || date.days[order] !== undefined),
  );
  return possible.length === 1 ? possible[0] : undefined;
}

/**
 * Reads a column of dates as a whole: one `25/03/2026` settles it all. If nothing does, and it
 * matters, it asks. `usual` is the order that the rest of a tool's export has shown.
 */
export function readDates(
  column: string,
  cells: readonly Cell[],
  { choices }: Session,
  usual?: () => DateOrder | undefined,
): (SettledDate | undefined)[] {
  const dates = cells.map(({ text }) => parseDate(text) ?? parseDateNumber(text));
  let order = orderShownBy(dates) ?? choices.dateOrder;

  return dates.map((date, index) => {
    if (!date) return undefined;
    const { "day-first": one, "month-first": other } = date.days;
    let day = one ?? other;
    if (one && other && one !== other) {
      order ??= usual?.();
      if (!order) {
        const { row = 0, text = "" } = cells[index] ?? {};
        const answers = DateOrder.options;
        throw ask(say.whichDateOrder(column, row, text), { choice: "dateOrder", column, answers });
      }
      day = date.days[order];
    }
    return day === undefined ? undefined : { day, time: date.time, offset: date.offset };
  });
}

/** The moment of a date, where a time with no offset is on the clock of `timeZone`. */
export function instantOf({ day, time, offset }: SettledDate, timeZone: string): string {
  const wall = Date.parse(day) + time;
  if (offset !== null) return new Date(wall - offset * 60_000).toISOString();
  // Twice, because the first guess may be on the other side of a clock change.
  return new Date(wall - offsetAt(wall - offsetAt(wall, timeZone), timeZone)).toISOString();
}

/** The day that a date means. Tools write a day as its midnight, which is no moment to convert. */
export function dayOf(date: SettledDate, timeZone: string): CalendarDate | undefined {
  if (date.offset === null || date.time === 0) return CalendarDate.safeParse(date.day).data;
  return dayAt(instantOf(date, timeZone), timeZone);
}

/** The day that it is in `timeZone` at `instant`. */
export function dayAt(instant: string, timeZone: string): CalendarDate | undefined {
  const moment = Date.parse(instant);
  const local = new Date(moment + offsetAt(moment, timeZone));
  return CalendarDate.safeParse(local.toISOString().slice(0, 10)).data;
}

/** A timestamp of a JSON export as the API writes it, or null if it is none. */
export function timestamp(text: string | null | undefined): string | null {
  const date = parseDate(text ?? "");
  const day = date && !date.isNumeric ? date.days["day-first"] : undefined;
  return date && day ? instantOf({ ...date, day }, "UTC") : null;
}

const offsetFormat = memoize(
  (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }),
  { max: 4 },
);

function lookUpOffset(moment: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0] =
    /GMT([+-])(\d\d):(\d\d)/.exec(offsetFormat(timeZone).format(moment)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

const offsetAtMidnight = memoize(
  (day: number, timeZone: string) => lookUpOffset(day * DAY_MS, timeZone),
  { max: 20_000, key: (day, timeZone) => `${day} ${timeZone}` },
);

/** Asking `Intl` is slow, so only a day on which the clock changes is asked about by the moment. */
function offsetAt(moment: number, timeZone: string): number {
  const day = Math.floor(moment / DAY_MS);
  const before = offsetAtMidnight(day, timeZone);
  return before === offsetAtMidnight(day + 1, timeZone) ? before : lookUpOffset(moment, timeZone);
}
