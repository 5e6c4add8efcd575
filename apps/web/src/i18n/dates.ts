const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Each unit with its length, and the count at which the next one takes over. */
const UNITS = [
  ["minute", MINUTE, 60],
  ["hour", 60 * MINUTE, 24],
  ["day", DAY, 30],
  ["month", 30 * DAY, 12],
  ["year", 365 * DAY, Infinity],
] as const;

/** The date on the reader's own calendar at `now`, as `2026-03-12`. */
export function localDate(now: Date): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * MINUTE).toISOString().slice(0, 10);
}

/** Formats dates and times for one reader. */
interface DateFormats {
  /** "Mar 12", with the year when it is not that of `today`. The same day in every time zone. */
  calendarDate: (date: string, today: string) => string;
  /** "March 12, 2026", which cannot be misread. */
  longDate: (date: string) => string;
  /** "Mar 12, 2026, 2:05 PM" in the reader's time zone. */
  dateTime: (instant: string) => string;
  /** "5 minutes ago" or "in 7 days"; `undefined` within a minute of `now`. */
  relativeTime: (instant: string, now: number) => string | undefined;
}

/**
 * Builds the formatters once, because `Intl` constructors are too slow to call for each row. Dates
 * follow `region`; "5 minutes ago" is part of a sentence, so it is in `language`.
 */
export function createDateFormats(region: string, language: string = region): DateFormats {
  // Some regions count years differently, but a date is typed and stored as a Gregorian one.
  const calendar = "gregory";
  // A calendar date is parsed as UTC and printed as UTC, so no offset can move it.
  const day = { calendar, month: "short", day: "numeric", timeZone: "UTC" } as const;
  const thisYear = new Intl.DateTimeFormat(region, day);
  const otherYear = new Intl.DateTimeFormat(region, { ...day, year: "numeric" });
  const long = new Intl.DateTimeFormat(region, { ...day, month: "long", year: "numeric" });
  const full = new Intl.DateTimeFormat(region, {
    calendar,
    dateStyle: "medium",
    timeStyle: "short",
  });
  const relative = new Intl.RelativeTimeFormat(language);

  return {
    calendarDate: (date, today) =>
      (date.slice(0, 4) === today.slice(0, 4) ? thisYear : otherYear).format(
        new Date(`${date}T00:00:00Z`),
      ),
    longDate: (date) => long.format(new Date(`${date}T00:00:00Z`)),
    dateTime: (instant) => full.format(new Date(instant)),
    relativeTime(instant, now) {
      const distance = Date.parse(instant) - now;
      const span = Math.abs(distance);
      if (span < MINUTE) return undefined;
      const match = UNITS.find(([, size, limit]) => Math.round(span / size) < limit);
      return match && relative.format(Math.sign(distance) * Math.round(span / match[1]), match[0]);
    },
  };
}
