import * as z from "zod";
import { Color } from "../values/color.ts";
import { Instant } from "../values/dates.ts";
import { FieldId } from "../values/ids.ts";

export const FieldType = z.enum([
  "text",
  "number",
  "money",
  "date",
  "select",
  "multi_select",
  "checkbox",
  "url",
  "email",
  "person",
]);
export type FieldType = z.infer<typeof FieldType>;

/** A value of a field of any type. A field with no value is left out. */
export const FieldValue = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);
export type FieldValue = z.infer<typeof FieldValue>;

/** Values by field key. */
export const FieldValues = z.record(z.string(), FieldValue);
export type FieldValues = z.infer<typeof FieldValues>;

/** Changes to values by field key, where null is no value. */
export const FieldChanges = z.record(z.string(), FieldValue.nullable());
export type FieldChanges = z.infer<typeof FieldChanges>;

/** One choice of a select. Tasks store `value`, so `label` can change freely. */
export const FieldOption = z.object({ value: z.string(), label: z.string(), color: Color });
export type FieldOption = z.infer<typeof FieldOption>;

/** Everything that decides whether a value fits a field, and how the field is asked for. */
export const FieldRules = z.object({
  key: z.string(),
  name: z.string(),
  type: FieldType,
  help: z.string(),
  required: z.boolean(),
  /** The statuses that a task cannot enter without a value. */
  requiredIn: z.array(z.string()),
  /** Bounds a number, an amount or a date; the length of a text; the count of a multi-select. */
  min: z.union([z.number(), z.string()]).nullable(),
  max: z.union([z.number(), z.string()]).nullable(),
  pattern: z.string().nullable(),
  options: z.array(FieldOption),
  currency: z.string().nullable(),
  default: FieldValue.nullable(),
});
export type FieldRules = z.infer<typeof FieldRules>;

/** A custom field of a project. */
export const Field = FieldRules.extend({ id: FieldId, trashedAt: Instant.nullable() });
export type Field = z.infer<typeof Field>;

export const FieldList = z.object({ items: z.array(Field) });
export type FieldList = z.infer<typeof FieldList>;
