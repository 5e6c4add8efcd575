import { memoize } from "@taskloom/kit";
import { plainText, type Reading, readingOf } from "./reading.ts";

/** Room for the largest and the smallest double, written out and grouped. */
const MAX_LENGTH = 500;
const ARABIC_POINT = "٫";

/** Groups of three, or India's twos before a last three, with one separator throughout. */
const GROUPED = /^(?:[1-9]\d{0,2}([,.' ٬])\d{3}(?:\1\d{3})*|[1-9]\d?([,.' ٬])(?:\d{2}\2)+\d{3})$/;

/** The mark that `locale` puts before decimals when it writes Latin digits. */
export const decimalMark = memoize(
  (locale: string): "." | "," =>
    (0.5).toLocaleString(locale, { numberingSystem: "latn" }).includes(",") ? "," : ".",
  { max: 4 },
);

/** What `text` is if `mark` is its decimal mark. */
function readWith(mark: string, text: string): string | undefined {
  const [whole = "", fraction = "", ...rest] = text.replace(/^[-+] ?/, "").split(mark);
  const wellFormed = (/^\d*$/.test(whole) || GROUPED.test(whole)) && /^\d*$/.test(fraction);
  if (!wellFormed || rest.length > 0 || whole + fraction === "") return undefined;

  const units = whole.replace(/\D/g, "").replace(/^0+/, "") || "0";
  const decimals = fraction.replace(/0+$/, "");
  const size = decimals === "" ? units : `${units}.${decimals}`;
  return text.startsWith("-") && size !== "0" ? `-${size}` : size;
}

/**
 * Reads a typed number as plain decimal text, such as `-1234.5`, so that nothing is rounded.
 * People paste numbers from anywhere, so every convention is tried and `locale` only orders the
 * answers: `1,500` is a question in any region, while `1,5` and `1.500,00` are not.
 */
export function readNumber(text: string, locale: string): Reading<string> {
  if (text.length > MAX_LENGTH) return { kind: "invalid" };
  const plain = plainText(text);
  const marks = [decimalMark(locale), ".", ",", ARABIC_POINT];
  return readingOf(marks.map((mark) => readWith(mark, plain)));
}
