import { currencyDigits, currencyOf, FIELD_KINDS, type FieldRules } from "@taskloom/shared";
import { readNumber } from "../../../i18n/parse-number.ts";
import type { Reading as PlainReading } from "../../../i18n/reading.ts";

/** What typed text comes to. */
export type Reading<Value> =
  | PlainReading<Value>
  /** It is a number, but storing it would round it. */
  | { kind: "inexact"; reason: "decimals" | "digits" };

/** An amount may be pasted as it is shown, with its own currency's sign. Another's stays, and is refused. */
function withoutSymbol(text: string, currency: string, region: string): string {
  const parts = new Intl.NumberFormat(region, { style: "currency", currency }).formatToParts(1);
  const symbol = parts.find(({ type }) => type === "currency")?.value ?? currency;
  return text.replace(text.includes(currency) ? currency : symbol, "").trim();
}

/** Reads a number, or an amount as minor units. It neither guesses nor rounds. */
export function readQuantity(text: string, field: FieldRules, region: string): Reading<number> {
  const isMoney = field.type === "money";
  const read = readNumber(isMoney ? withoutSymbol(text, currencyOf(field), region) : text, region);
  if (read.kind === "invalid") return read;

  const decimals = read.kind === "value" ? [read.value] : read.choices;
  const choices = decimals
    .map((decimal) => FIELD_KINDS[isMoney ? "money" : "number"].fromText(decimal, field))
    .filter((value) => typeof value === "number");
  const [first] = choices;
  if (first === undefined) {
    const fraction = decimals[0]?.split(".")[1] ?? "";
    const tooFine = isMoney && fraction.length > currencyDigits(currencyOf(field));
    return { kind: "inexact", reason: tooFine ? "decimals" : "digits" };
  }
  // Even if only one reading can be stored, the person may have meant the other.
  return read.kind === "value" ? { kind: "value", value: first } : { kind: "ambiguous", choices };
}
