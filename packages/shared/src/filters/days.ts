import { attempt, memoize } from "@taskloom/kit";
import { LIMITS } from "../limits.ts";
import { CalendarDate } from "../values/dates.ts";
import { text } from "../values/text.ts";
import { say } from "./messages.ts";

const DAY_MS = 86_400_000;
const NAMED_DAYS: Record<string, string> = { yesterday: "today-1d", tomorrow: "today+1d" };

const offsetFormat = memoize(
  (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }),
  { max: 100 },
);

/** A time zone, such as `Europe/Berlin`. */
export const TimeZone = text(LIMITS.name).refine((name) => attempt(() => offsetFormat(name)).ok, {
  error: () => say.timeZone(),
});

/** The time zone of this machine. One that cannot tell says "Etc/Unknown", which is no zone. */
export function localTimeZone(): string {
  return TimeZone.catch("UTC").parse(Intl.DateTimeFormat().resolvedOptions().timeZone);
}

/** How far the clocks of `timeZone` are ahead of UTC at `time`, in milliseconds. */
function offsetAt(time: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+−])(\d+):(\d+)(?::(\d+))?/.exec(offsetFormat(timeZone).format(time)) ?? [];
  const size = (Number(hours) * 3_600 + Number(minutes) * 60 + Number(seconds)) * 1_000;
  return sign === "+" ? size : -size;
}

/**
 * The day that a keyword such as `today+7d` stands for. A month on from the 31st is the last day
 * of a shorter month.
 */
export function relativeDay(
  keyword: string,
  now: Date,
  timeZone: string,
): CalendarDate | undefined {
  const match = /^today(?:([-+]\d+)([dwmy]))?$/.exec(NAMED_DAYS[keyword] ?? keyword);
  if (!match) return undefined;
  const [, amount = 0, unit] = match;
  const day = new Date(now.getTime() + offsetAt(now.getTime(), timeZone));
  const date = day.getUTCDate();
  if (unit === "m" || unit === "y") {
    day.setUTCMonth(day.getUTCMonth() + Number(amount) * (unit === "y" ? 12 : 1) + 1, 0);
    day.setUTCDate(Math.min(date, day.getUTCDate()));
  } else {
    day.setUTCDate(date + Number(amount) * (unit === "w" ? 7 : 1));
  }
  return CalendarDate.safeParse(day.toISOString().slice(0, 10)).data;
}

/** When `day` starts in `timeZone`, and when the next one does, in milliseconds since 1970. */
export function boundsOfDay(day: CalendarDate, timeZone: string): [start: number, end: number] {
  // Clocks may change near midnight, so both the offset before it and the one after are tried.
  const startOf = (midnight: number): number =>
    Math.min(
      ...[-DAY_MS, 0, DAY_MS]
        .map((shift) => midnight - offsetAt(midnight + shift, timeZone))
        .filter((time) => time + offsetAt(time, timeZone) >= midnight),
    );
  return [startOf(Date.parse(day)), startOf(Date.parse(day) + DAY_MS)];
}
