import { CalendarDate } from "@taskloom/shared";
import { type DateHabits, dateHabits, wordsOf } from "./date-habits.ts";
import { plainText, type Reading, readingOf } from "./reading.ts";

const MAX_LENGTH = 80;
/** A two-digit year is at most this far ahead, and otherwise in the past. */
const YEARS_AHEAD = 20;

const MARKED = /^(?:(\d+) ?[年년] ?)?(\d+) ?[月월] ?(\d+) ?[日号號일]?$/;
const SEPARATED = /^(\d+)(?: ?[-/.] ?| )(\d+)(?:(?: ?[-/.] ?| )(\d+))?\.?$/;

/** One way to take the digits of a text. */
type Parts = readonly [year: string | undefined, month: string, day: string];

function fromDigits(match: string[], { first, dotted }: DateHabits): Parts[] {
  const [text = "", a = "", b = "", c] = match;
  if (a.length > 2) return c === undefined ? [] : [[a, b, c]];

  const dayFirst: Parts = [c, b, a];
  const monthFirst: Parts = [c, a, b];
  if (first === "day") return dotted && text.includes(".") ? [dayFirst] : [dayFirst, monthFirst];
  const yearFirst: Parts[] = first === "year" && c !== undefined ? [[a, b, c]] : [];
  return [...yearFirst, monthFirst, dayFirst];
}

/** The months, from 1, that have `name` as a name or, failing that, as the start of one. */
function monthsNamed(name: string, { months }: DateHabits): string[] {
  const where = (fits: (known: string) => boolean) =>
    months.flatMap((names, index) => (names.some(fits) ? [String(index + 1)] : []));
  const exact = where((known) => known === name);
  return exact.length > 0 || name.length < 3 ? exact : where((known) => known.startsWith(name));
}

function fromWords(text: string, habits: DateHabits): Parts[] {
  const [a, b, ...more] = text.match(/\d+/g) ?? [];
  if (a === undefined || more.length > 0) return [];
  const name = wordsOf(text)
    .filter((word) => !habits.fillers.has(word))
    .join("");

  return monthsNamed(name, habits).flatMap((month): Parts[] => {
    const yearLast: Parts = [b, month, a];
    const mayLeadWithYear = a.length > 2 || habits.first === "year";
    return b !== undefined && mayLeadWithYear ? [[a, month, b], yearLast] : [yearLast];
  });
}

function partsOf(text: string, habits: DateHabits): Parts[] {
  const [, year, month, day] = MARKED.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  if (month !== undefined && day !== undefined) return [[year, month, day]];
  // Bulgarian, for one, ends even a date of digits with a word.
  const bare = text.replace(/ (\p{L}+)\.$/u, (end, word: string) =>
    habits.fillers.has(word) ? "" : end,
  );
  const separated = SEPARATED.exec(bare);
  return separated ? fromDigits(separated, habits) : fromWords(text, habits);
}

function datesOf([year, month, day]: Parts, today: string): (CalendarDate | undefined)[] {
  const inYear = (full: number) =>
    CalendarDate.safeParse(
      `${String(full).padStart(4, "0")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`,
    ).data;
  const thisYear = Number(today.slice(0, 4));

  if (year === undefined) {
    // "5 January" in December may well mean the coming one, so that is offered too.
    const [current, next] = [inYear(thisYear), inYear(thisYear + 1)];
    const away = (date: string) => Math.abs(Date.parse(date) - Date.parse(today));
    return current && next && away(next) < away(current) ? [next, current] : [current];
  }
  if (year.length === 4) return [inYear(Number(year))];
  const latest = thisYear + YEARS_AHEAD;
  return year.length === 2 ? [inYear(latest - ((latest - Number(year)) % 100))] : [];
}

/**
 * Reads a typed date: `2026-03-12`, `2026年3月12日`, `25/03/26`, `12 March`. Where the day and the
 * month could change places, as in `03/04/2026`, both are given and `locale` only orders them.
 */
export function readDate(text: string, locale: string, today: string): Reading<CalendarDate> {
  if (text.length > MAX_LENGTH) return { kind: "invalid" };
  const ways = partsOf(plainText(text), dateHabits(locale));
  return readingOf(ways.flatMap((parts) => datesOf(parts, today)));
}
