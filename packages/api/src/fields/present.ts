import type { FieldRow, Prisma } from "@taskloom/db";
import { Field, type FieldRules } from "@taskloom/shared";

/** A field as the API shows it. */
export function presentField({ id, key, name, type, rules, trashedAt }: FieldRow): Field {
  return Field.parse(
    Object.assign({ id, key, name, type, trashedAt: trashedAt?.toISOString() ?? null }, rules),
  );
}

/** The columns that hold a field's definition. */
export function columnsOfField(
  field: FieldRules,
): Pick<FieldRow, "key" | "name" | "type"> & { rules: Prisma.InputJsonObject } {
  const { key, name, type, help, required, requiredIn, min, max, pattern, options, currency } =
    field;
  const rules = {
    help,
    required,
    requiredIn,
    min,
    max,
    pattern,
    options,
    currency,
    default: field.default,
  };
  return { key, name, type, rules };
}
