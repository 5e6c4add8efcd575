import type { FieldRules, FieldType } from "@taskloom/shared";

/** A field with no rules but those given. */
export function fieldOf(key: string, type: FieldType, rules?: Partial<FieldRules>): FieldRules {
  return {
    key,
    name: key,
    type,
    help: "",
    required: false,
    requiredIn: [],
    min: null,
    max: null,
    pattern: null,
    options: [],
    currency: null,
    default: null,
    ...rules,
  };
}
