import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { StatusKey } from "../statuses/schema.ts";
import { TaskKey } from "../tasks/schema.ts";
import { rule } from "../validation/messages.ts";
import { Color } from "../values/color.ts";
import { Currency } from "../values/money.ts";
import { line, text } from "../values/text.ts";
import { FieldType, FieldValue } from "./schema.ts";

/** Names a field within its project, and stays the same when the field is renamed. */
export const FieldKey = z
  .string()
  .refine((key) => /^[A-Za-z]\w{0,47}$/.test(key), rule("fieldKey"))
  // Every object has a `constructor`, so every task would seem to have a value for it.
  .refine((key) => !(key in Object.prototype), rule("reservedKey"));

const Bound = z.union([z.number(), z.string()]).nullish();

/** What can be said about a field. `defineField` checks that it makes sense together. */
export const FieldSettings = z.strictObject({
  name: line(),
  type: FieldType,
  help: text(LIMITS.help).nullish(),
  required: z.boolean().optional(),
  requiredIn: z.array(StatusKey).max(LIMITS.statusesPerProject).optional(),
  min: Bound,
  max: Bound,
  pattern: text(LIMITS.pattern).nullish(),
  options: z
    .array(z.strictObject({ value: line(), label: line().optional(), color: Color.optional() }))
    .max(LIMITS.optionsPerField)
    .optional(),
  currency: Currency.nullish(),
  default: FieldValue.nullish(),
});
export type FieldSettings = z.infer<typeof FieldSettings>;

const position = z.int().min(0).max(LIMITS.fieldsPerProject).optional();

export const CreateField = FieldSettings.extend({ project: ProjectKey, key: FieldKey, position });
export type CreateField = z.infer<typeof CreateField>;

export const OneField = z.strictObject({ project: ProjectKey, field: FieldKey });
export type OneField = z.infer<typeof OneField>;

/** Changes only what it names, except that a new type drops the old bounds, pattern and default. */
export const UpdateField = FieldSettings.partial().extend({ ...OneField.shape, position });
export type UpdateField = z.infer<typeof UpdateField>;

const Affected = z.object({
  count: z.int(),
  examples: z.array(
    z.object({
      task: TaskKey,
      title: z.string(),
      /** In text form; empty for no value. */
      before: z.string(),
      after: z.string(),
    }),
  ),
});

/** What a change to a field would do to the project's tasks, those in the trash included. */
export const FieldImpact = z.object({
  /** Values that become values of the new type. */
  converted: Affected,
  /** Values that would no longer fit. They are kept, and flagged. */
  flagged: Affected,
  /** Flagged values that would fit again. */
  recovered: Affected,
  /** Tasks with no value, where the field becomes required. They can still be edited. */
  missing: Affected,
});
export type FieldImpact = z.infer<typeof FieldImpact>;
