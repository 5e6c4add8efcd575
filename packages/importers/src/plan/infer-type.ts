import { Email, fromDecimal, LIMITS, type FieldType } from "@taskloom/shared";
import type { Cell } from "../values/cell.ts";
import { marksFitting, parseNumber } from "../values/numbers.ts";
import { booleanOf, isPlaceholder } from "../values/words.ts";
import { parseDate } from "../values/written-date.ts";

const MOST_INFERRED_OPTIONS = 50;
const LONGEST_INFERRED_OPTION = 60;
/** A JavaScript number holds 15 digits exactly. */
const EXACT_DIGITS = 15;

/** The narrowest type that holds every value of a column with nothing lost. */
export function inferType(cells: readonly Cell[]): FieldType {
  const texts = cells.flatMap(({ all }) => all);
  const distinct = [...new Set(texts)];
  if (cells.some(({ all }) => all.length > 1))
    return canBeOptions(distinct) ? "multi_select" : "text";

  const values = distinct.filter((text) => !isPlaceholder(text));
  const all = (test: (text: string) => unknown): boolean => values.length > 0 && values.every(test);
  if (all((text) => booleanOf(text) !== undefined)) return "checkbox";
  if (all(isQuantity)) return quantityType(values);
  if (all(parseDate)) return "date";
  if (all((text) => /^https?:\/\/\S{1,1990}$/i.test(text) && URL.canParse(text))) return "url";
  if (all((text) => Email.safeParse(text).success)) return "email";

  const repeats = distinct.length <= Math.min(MOST_INFERRED_OPTIONS, texts.length / 2);
  const isShort = (text: string): boolean =>
    text.length <= LONGEST_INFERRED_OPTION && !text.includes("\n");
  return repeats && distinct.every(isShort) ? "select" : "text";
}

/** Whether a select could have these as its options. */
export function canBeOptions(names: readonly string[]): boolean {
  return (
    names.length <= LIMITS.optionsPerField && names.every((name) => name.length <= LIMITS.name)
  );
}

/** Postcodes, phone numbers and long ids are digits too, and would be changed by reading them. */
function isQuantity(text: string): boolean {
  return (
    !/^(\+|0\d)/.test(text) &&
    text.replace(/\D/g, "").length <= EXACT_DIGITS &&
    parseNumber(text) !== undefined
  );
}

function quantityType(values: readonly string[]): FieldType {
  const numbers = values.map(parseNumber);
  const marks = marksFitting(numbers);
  const [currency, ...others] = new Set(numbers.flatMap((number) => number?.currency ?? []));
  if (marks.length === 0 || others.length > 0) return "text";
  if (currency === undefined) return "number";
  const isExact = marks.some((mark) =>
    numbers.every((number) => fromDecimal(number?.decimals[mark] ?? "", currency) !== undefined),
  );
  return isExact ? "money" : "text";
}
