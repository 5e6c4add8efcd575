import { memoize } from "@taskloom/kit";
import { currencyDigits, toDecimal } from "@taskloom/shared";
import { decimalMark, readNumber } from "./parse-number.ts";

/** Shows numbers as one region writes them. */
export interface NumberFormats {
  /** "1,234.5", with every digit that the number has. */
  number: (value: number) => string;
  /** "€12.50" for 1250 minor units. */
  money: (minor: number, currency: string) => string;
  /** Decimal text such as "1234.5" for an input. `readNumber` reads it back without a question. */
  editable: (decimal: string) => string;
}

const EVERY_DIGIT = { maximumSignificantDigits: 21 };

/** `String(1e21)` has an exponent, which nobody would type. */
function writtenOut(decimal: string): string {
  if (!decimal.includes("e")) return decimal;
  return Number(decimal).toLocaleString("en", { ...EVERY_DIGIT, useGrouping: false });
}

/** Builds the formatters once, because `Intl` constructors are too slow to call for each row. */
export function createNumberFormats(region: string): NumberFormats {
  const plain = new Intl.NumberFormat(region, EVERY_DIGIT);
  const moneyIn = memoize(
    (currency: string) =>
      new Intl.NumberFormat(region, {
        style: "currency",
        currency,
        minimumFractionDigits: currencyDigits(currency),
        maximumFractionDigits: currencyDigits(currency),
      }),
    { max: 32 },
  );

  return {
    number: (value) => plain.format(value),
    money: (minor, currency) =>
      // `toDecimal` gives numeric text, which `Intl` prints exactly; a double could be a cent off.
      moneyIn(currency).format(toDecimal(minor, currency) as `${number}`),
    editable(decimal) {
      const text = writtenOut(decimal).replace(".", decimalMark(region));
      // 1.234 could be a thousand and more, but 1.2340 cannot.
      return readNumber(text, region).kind === "ambiguous" ? `${text}0` : text;
    },
  };
}
