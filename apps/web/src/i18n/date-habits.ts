import { memoize } from "@taskloom/kit";
import { foldText } from "@taskloom/shared";

/** How a region writes dates, learnt from `Intl` so that no table has to be kept. */
export interface DateHabits {
  /** Which part comes first in a date of digits alone. */
  first: "day" | "month" | "year";
  /** Whether it writes `25.3.2026`, a form in which the day always comes first. */
  dotted: boolean;
  /** The folded names of each month, in the region's language and in English. */
  months: string[][];
  /** Words around the parts that say nothing, such as the `de` of `12 de marzo`. */
  fillers: Set<string>;
}

const ENGLISH_FILLERS = ["st", "nd", "rd", "th", "of", "the"];

/** The folded words of a text. */
export function wordsOf(text: string): string[] {
  return foldText(text).match(/[\p{L}\p{M}]+/gu) ?? [];
}

function partsIn(locale: string, options: Intl.DateTimeFormatOptions) {
  const format = new Intl.DateTimeFormat(locale, {
    ...options,
    calendar: "gregory",
    timeZone: "UTC",
  });
  return (month: number) => format.formatToParts(Date.UTC(2026, month, 25));
}

function learn(locale: string): DateHabits {
  const digits = partsIn(locale, { year: "numeric", month: "numeric", day: "numeric" })(2);
  const first = digits.map(({ type }) => type).find((type) => type !== "literal");
  // Many languages inflect a month when a day stands beside it.
  const worded = [locale, "en"].flatMap((tag) =>
    (["long", "short"] as const).flatMap((month) => [
      partsIn(tag, { month }),
      partsIn(tag, { month, day: "numeric", year: "numeric" }),
    ]),
  );
  const literals = [digits, ...worded.map((parts) => parts(2))]
    .flat()
    .filter(({ type }) => type === "literal");

  return {
    first: first === "year" || first === "month" ? first : "day",
    dotted: first === "day" && digits.some(({ value }) => value.startsWith(".")),
    months: Array.from({ length: 12 }, (_, month) =>
      worded
        .flatMap((parts) => parts(month))
        .filter(({ type, value }) => type === "month" && !/\p{Nd}/u.test(value))
        .map(({ value }) => wordsOf(value).join("")),
    ),
    fillers: new Set([...ENGLISH_FILLERS, ...literals.flatMap(({ value }) => wordsOf(value))]),
  };
}

/** The habits of the region that `locale` names. */
export const dateHabits = memoize(learn, { max: 4 });
