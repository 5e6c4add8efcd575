import { memoize } from "@taskloom/kit";
import { fold, type DateOrder } from "@taskloom/shared";

/** A date as a cell has it. With no `offset`, its time is on the project's clock. */
export interface WrittenDate {
  /** The day, such as `2026-03-04`, under each order in which the cell makes sense. */
  days: Partial<Record<DateOrder, string>>;
  /** Whether day and month are both numbers before the year, so that the cell can show an order. */
  isNumeric: boolean;
  /** Milliseconds since midnight. */
  time: number;
  /** Minutes ahead of UTC. */
  offset: number | null;
}

const LONGEST = 100;
const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl", "sv", "pl", "ru"];

const TIME =
  /(?:t|,?\s+(?:at\s+)?|(?<=日))(上午|下午)?\s?(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?\s?m\.?)?\s*(z|utc|gmt)?\s*(?:([+-])(\d\d?)(?::?(\d\d))?)?\s*(?:\(.*\))?$/;

/** Month names and their short forms. English comes last, and so wins. */
const monthNames = memoize(
  () => {
    const names = new Map([
      ["sept", 9],
      ["mrz", 3],
    ]);
    for (const language of LANGUAGES.toReversed()) {
      for (const style of ["short", "long"] as const) {
        const format = new Intl.DateTimeFormat(language, {
          day: "numeric",
          month: style,
          timeZone: "UTC",
        });
        for (let month = 1; month <= 12; month += 1) {
          const name = /\p{L}{3,}/u.exec(fold(format.format(Date.UTC(2000, month - 1, 15))));
          if (name) names.set(name[0], month);
        }
      }
    }
    return names;
  },
  { max: 1 },
);

/** Reads a date in any usual spelling. One with no year, or only relative, is not a date. */
export function parseDate(cell: string): WrittenDate | undefined {
  if (cell.length > LONGEST || !/\d/.test(cell.normalize("NFKC"))) return undefined;
  const text = fold(cell).trim();
  const clock = TIME.exec(text);
  const day = parseDay(clock ? text.slice(0, clock.index) : text);
  if (!day || !clock) return day && { ...day, time: 0, offset: null };

  const [, chinese, h, m, s = "0", fraction = "0", latin, zone, sign, zh = "0", zm = "0"] = clock;
  const half = latin ?? (chinese && (chinese === "上午" ? "a" : "p"));
  const hours = half ? (Number(h) % 12) + (half === "p" ? 12 : 0) : Number(h);
  if (hours > 23 || Number(m) > 59 || Number(s) > 60) return undefined;
  const ahead = (sign === "-" ? -1 : 1) * (Number(zh) * 60 + Number(zm));
  return {
    ...day,
    time:
      ((hours * 60 + Number(m)) * 60 + Number(s)) * 1000 +
      Number(fraction.padEnd(3, "0").slice(0, 3)),
    offset: zone || sign ? ahead : null,
  };
}

type Day = Pick<WrittenDate, "days" | "isNumeric">;

function parseDay(text: string): Day | undefined {
  const yearFirst = /^(\d{4})\s?[-/.年]\s?(\d\d?)\s?[-/.月]\s?(\d\d?)\s?[日.]?$/.exec(text);
  if (yearFirst) return certain(dayOf(yearFirst[1], yearFirst[2], yearFirst[3]));

  const numeric = /^(?:\p{L}+\.?,? )?(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/u.exec(text);
  if (numeric) {
    const [, first, , second, year] = numeric;
    const [dayFirst, monthFirst] = [dayOf(year, second, first), dayOf(year, first, second)];
    if (!dayFirst && !monthFirst) return undefined;
    const days = {
      ...(dayFirst && { "day-first": dayFirst }),
      ...(monthFirst && { "month-first": monthFirst }),
    };
    return { days, isNumeric: true };
  }
  return parseNamedMonth(text);
}

/** `22/Sep/25`, `Tue Aug 23 2022`, `March 4th, 2026`, `4. März 2026`. */
function parseNamedMonth(text: string): Day | undefined {
  const tokens =
    text.replace(/(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|de)\b/g, "").match(/\d+|\p{L}+/gu) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const words = tokens.filter((token) => !/^\d/.test(token));
  const [first, second] = numbers;
  const month = monthNames().get(words.at(-1) ?? "");
  if (month === undefined || numbers.length !== 2 || words.length > 2) return undefined;
  // The only other word may be a weekday, which comes first. "Before 4 May 2026" is no date.
  if (words.length === 2 && (tokens[0] !== words[0] || !isWeekday(words[0] ?? "")))
    return undefined;
  return certain(first?.length === 4 ? dayOf(first, month, second) : dayOf(second, month, first));
}

const weekdayNames = memoize(
  () =>
    LANGUAGES.flatMap((language) => {
      const format = new Intl.DateTimeFormat(language, { weekday: "long" });
      return [1, 2, 3, 4, 5, 6, 7].map((day) => fold(format.format(new Date(2000, 0, day))));
    }),
  { max: 1 },
);

function isWeekday(word: string): boolean {
  return word.length > 1 && weekdayNames().some((name) => name.startsWith(word));
}

function certain(day: string | undefined): Day | undefined {
  if (day === undefined) return undefined;
  return { days: { "day-first": day, "month-first": day }, isNumeric: false };
}

function dayOf(year = "", month: string | number = "", day = ""): string | undefined {
  if (year.length !== 2 && (year.length !== 4 || year < "1000")) return undefined;
  // As POSIX reads a year of two digits.
  const century = year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), Number(month) - 1, Number(day)));
  const isReal = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}

/** A date that a sheet shows as a bare number: `20260304`, or Excel's count of days. */
export function parseDateNumber(cell: string): WrittenDate | undefined {
  const compact = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(cell);
  if (compact) return parseDate(compact.slice(1).join("-"));
  if (!/^[3-6]\d{4}(?:[.,]\d+)?$/.test(cell)) return undefined;
  const seconds = Math.round(Number(cell.replace(",", ".")) * 86_400);
  return parseDate(new Date(Date.UTC(1899, 11, 30) + seconds * 1000).toISOString().slice(0, 19));
}
