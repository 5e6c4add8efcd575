import { attempt, err, ok, type Result } from "@taskloom/kit";
import {
  currencyDigits,
  currencyOf,
  invalidValues,
  kindOf,
  localTimeZone,
  relativeDay,
  toDecimal,
  type Failure,
  type Field,
} from "@taskloom/shared";
import * as z from "zod";
import { badUsage, type Problem } from "../command.ts";

/** The date that `tomorrow` or `today+2w` is here. Any other text is left as it is. */
export function readDay(text: string): string {
  return relativeDay(text, new Date(), localTimeZone()) ?? text;
}

/**
 * The values of `--field` and `--fields-json` by key, as the shared compiler takes them. `me` is
 * the person whom that word stands for.
 */
export function readFields(
  fields: readonly Field[],
  pairs: readonly string[],
  json = "{}",
  me?: string,
): Result<Record<string, unknown>, Problem | Failure> {
  const given = attempt(() => z.record(z.string(), z.unknown()).parse(JSON.parse(json)));
  if (!given.ok) return badUsage("--fields-json must be a JSON object.");

  const typed = new Map<string, unknown>();
  for (const pair of pairs) {
    const [, key, text = ""] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (key === undefined)
      return badUsage(`Write --field as KEY=VALUE, not ${JSON.stringify(pair)}.`);
    const field = fields.find((each) => each.key === key);
    // An unknown key goes on as it is, and the compiler names the nearest one.
    const value = field ? readValue(text.trim(), field, me) : ok(text);
    if (!value.ok) return err(invalidValues([{ path: ["fields", key], message: value.error }]));

    const earlier = typed.get(key);
    if (Array.isArray(earlier) && Array.isArray(value.value))
      typed.set(key, earlier.concat(value.value));
    else if (typed.has(key)) return badUsage(`--field ${key} is given twice.`);
    else typed.set(key, value.value);
  }
  return ok({ ...given.value, ...Object.fromEntries(typed) });
}

/** Text that does not read as the field's type is left for its schema to refuse. */
function readValue(text: string, field: Field, me = "me"): Result<unknown, string> {
  if (text === "") return ok(null);
  if (field.type === "person" && text === "me") return ok(me);
  const value = kindOf(field).fromText(field.type === "date" ? readDay(text) : text, field);
  if (value !== undefined) return ok(value);
  if (field.type === "multi_select") return ok(text.split(",").map((name) => name.trim()));
  if (field.type !== "money") return ok(text);
  // The schema would speak of minor units, which is not how an amount is typed.
  const currency = currencyOf(field);
  const example = toDecimal(12 * 10 ** currencyDigits(currency), currency);
  return err(`Must be an amount in ${currency}, such as ${example}.`);
}
