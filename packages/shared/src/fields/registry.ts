import type { FieldType, FieldValue } from "./schema.ts";
import { checkboxKind, multiSelectKind, selectKind } from "./types/choices.ts";
import type { FieldKind } from "./types/kind.ts";
import { dateKind, moneyKind, numberKind } from "./types/quantities.ts";
import { emailKind, personKind, textKind, urlKind } from "./types/texts.ts";

/**
 * One entry for each type of field; the web app adds an editor and a cell to each. A type that
 * is missing here, or lacks a part, does not compile.
 */
export const FIELD_KINDS = {
  text: textKind,
  number: numberKind,
  money: moneyKind,
  date: dateKind,
  select: selectKind,
  multi_select: multiSelectKind,
  checkbox: checkboxKind,
  url: urlKind,
  email: emailKind,
  person: personKind,
} satisfies Record<FieldType, FieldKind<FieldValue>>;

/** What a field of this type holds. */
export type ValueOfType<Type extends FieldType> = Parameters<
  (typeof FIELD_KINDS)[Type]["toText"]
>[0];

/** The entry for a field whose type is known only at run time. Give it only values that fit. */
export function kindOf({ type }: { type: FieldType }): FieldKind<FieldValue> {
  return FIELD_KINDS[type];
}

/** Whether `value` means "no value". `0` and `false` are values. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}
