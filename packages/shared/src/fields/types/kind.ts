import type * as z from "zod";
import type { FieldRules, FieldValue } from "../schema.ts";

/**
 * How a filter may test a field, besides asking whether it is empty: `contains` part of its text,
 * `is` one of some values (for a list, has one of them), or `compare` with `<`, `<=`, `>`, `>=`.
 */
export type FieldOperator = "contains" | "is" | "compare";

/** The rules that only some types take. */
export type FieldSetting = "bounds" | "pattern" | "options" | "currency";

/** All that differs from one type of field to the next, but for how it looks on a screen. */
export interface FieldKind<Value extends FieldValue> {
  /** The schema of a value that is not blank. The compiler adds `required` and `pattern`. */
  schema(field: FieldRules): z.ZodType<Value>;
  /** The schema of `min` and of `max`, or null if the type has none. */
  bound: z.ZodType<number | string> | null;
  settings: readonly FieldSetting[];
  operators: readonly FieldOperator[];
  /** The value as plain text, the same in every language. `fromText` reads it back. */
  toText(value: Value, field: FieldRules): string;
  /** The value that trimmed text stands for, or undefined. It never guesses. */
  fromText(text: string, field: FieldRules): FieldValue | undefined;
  /** What the value is sorted and compared by: always a number, or always text. */
  sortKey(value: Value, field: FieldRules): number | string;
}

/** `min` and `max` of a field whose type is bounded by numbers. */
export function numericBounds({ min, max }: FieldRules): { min?: number; max?: number } {
  return { ...(typeof min === "number" && { min }), ...(typeof max === "number" && { max }) };
}
