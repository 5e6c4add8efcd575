import { canAsk, type FieldRules, mustAsk } from "@taskloom/shared";

/** The fields that a form landing in `status` asks for: those picked, then any it cannot do without. */
export function askedFields(
  fields: readonly FieldRules[],
  picked: readonly string[],
  status: string,
): FieldRules[] {
  const chosen = picked.flatMap((key) =>
    fields.filter((field) => field.key === key && canAsk(field)),
  );
  return [...chosen, ...forgottenFields(fields, picked, status)];
}

/** The fields that tasks in `status` need, and that are not among those picked. */
export function forgottenFields(
  fields: readonly FieldRules[],
  picked: readonly string[],
  status: string,
): FieldRules[] {
  return fields.filter((field) => mustAsk(field, status) && !picked.includes(field.key));
}
