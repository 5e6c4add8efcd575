import type * as z from "zod";
import { kindOf } from "./registry.ts";
import type { FieldRules, FieldValue } from "./schema.ts";

/**
 * A value as it was entered. A change to the field never touches it: today's value is worked
 * out from it anew, so changing the field back gives the first value again.
 */
export interface Original {
  value: FieldValue;
  /** The `unitOf` the field when the value was entered. */
  unit: string;
  /** The value's text form, taken down when the field first changed to another unit. */
  text: string | null;
}

/** What gives a stored value its meaning: the type, and for money the currency. */
export function unitOf({ type, currency }: FieldRules): string {
  return type === "money" ? `${type} ${currency ?? ""}` : type;
}

/** What becomes of a stored value when its field changes. A `value` of null does not fit. */
export function convertValue(
  original: Original,
  change: { before: FieldRules; after: FieldRules; schema: z.ZodType<FieldValue> },
): { original: Original; value: FieldValue | null } {
  const { before, after, schema } = change;
  if (original.unit === unitOf(after)) {
    return { original, value: schema.safeParse(original.value).data ?? null };
  }
  // Every change of type goes through text, so a new type needs no rule for each of the others.
  const text =
    original.unit === unitOf(before)
      ? kindOf(before).toText(original.value, before)
      : original.text;
  const candidate = text === null ? undefined : kindOf(after).fromText(text, after);
  return { original: { ...original, text }, value: schema.safeParse(candidate).data ?? null };
}
