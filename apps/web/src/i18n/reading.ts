/** What typed text turned out to mean. Choices start with the one that the region would expect. */
export type Reading<Value> =
  { kind: "value"; value: Value } | { kind: "ambiguous"; choices: Value[] } | { kind: "invalid" };

/** The verdict on every way in which a text could be read; `undefined` is a way that failed. */
export function readingOf<Value extends string>(ways: (Value | undefined)[]): Reading<Value> {
  const choices = [...new Set(ways)].filter((way) => way !== undefined);
  const [value] = choices;
  if (value === undefined) return { kind: "invalid" };
  return choices.length === 1 ? { kind: "value", value } : { kind: "ambiguous", choices };
}

const DIGIT = /\p{Nd}/u;
const FULL_WIDTH_OFFSET = 0xfee0;

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs adjoin. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before += 1;
  return before % 10;
}

/**
 * Text with ASCII digits and punctuation, whatever keyboard typed it. This is not NFKC, which
 * would turn `2²` into 22.
 */
export function plainText(text: string): string {
  return text
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)))
    .replace(/[\u2010-\u2014\u2212\ufe63]/g, "-")
    .replace(/[‘’ʼ]/g, "'")
    .replaceAll("。", ".")
    .replaceAll("،", ",")
    .replace(/\s+/g, " ")
    .trim();
}
