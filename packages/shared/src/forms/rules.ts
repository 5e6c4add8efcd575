import type { FieldRules } from "../fields/schema.ts";

/** Whether a public form may ask for `field`. A list of people would give the team away. */
export function canAsk(field: FieldRules): boolean {
  return field.type !== "person";
}

/** Whether a form whose tasks land in `status` cannot do without `field`. */
export function mustAsk(field: FieldRules, status: string): boolean {
  return (
    canAsk(field) && field.default === null && (field.required || field.requiredIn.includes(status))
  );
}
