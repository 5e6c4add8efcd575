import * as z from "zod";
import { rule } from "../validation/messages.ts";

/** An ISO 4217 code, such as `EUR`. */
export const Currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => /^[A-Z]{3}$/.test(code), rule("currency"));

/** An amount in a currency's smallest unit: cents, fen, or whole yen. */
export const MinorUnits = z
  .number()
  .refine(Number.isSafeInteger, rule("minorUnits"))
  .meta({ type: "integer" })
  .brand<"MinorUnits">();
export type MinorUnits = z.infer<typeof MinorUnits>;

// From ISO 4217 and not from `Intl`, whose answer differs between browsers and over time: what a
// stored integer means must never change.
const OTHER_DIGITS: Record<number, string> = {
  0: "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF",
  3: "BHD IQD JOD KWD LYD OMR TND",
  4: "CLF UYW",
};

/** How many decimals `currency` has. */
export function currencyDigits(currency: string): number {
  return [0, 3, 4].find((digits) => OTHER_DIGITS[digits]?.includes(currency)) ?? 2;
}

/** `1250` as `12.50`. It works on digits, so no amount is ever rounded. */
export function toDecimal(minor: number, currency: string): string {
  const digits = currencyDigits(currency);
  const text = String(Math.abs(minor)).padStart(digits + 1, "0");
  const point = text.length - digits;
  return `${minor < 0 ? "-" : ""}${text.slice(0, point)}${digits > 0 ? "." : ""}${text.slice(point)}`;
}

/** `12.5` as `1250`, or undefined if it is no decimal or has more decimals than the currency. */
export function fromDecimal(decimal: string, currency: string): MinorUnits | undefined {
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(decimal);
  if (!match) return undefined;
  const [, sign = "", whole = "", fraction = ""] = match;
  const digits = currencyDigits(currency);
  if (/[^0]/.test(fraction.slice(digits))) return undefined;
  // Adding 0 turns -0 into 0.
  return MinorUnits.safeParse(
    Number(sign + "0" + whole + fraction.slice(0, digits).padEnd(digits, "0")) + 0,
  ).data;
}
