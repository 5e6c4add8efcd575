import type { FieldRules, FieldType, FieldValue, ValueOfType } from "@taskloom/shared";
import type { LucideIcon } from "lucide-react";
import type { FocusEvent, ReactNode } from "react";
import type { AnchoredProps } from "../../ui/popups/use-anchored.ts";

/** What the editor of any type is given. */
export interface EditorProps<Value extends FieldValue> {
  field: FieldRules;
  name: string;
  /** Whatever has been entered so far, which need not fit. */
  value: unknown;
  /** Text that cannot be read comes as it is. `done` is false while the person is still typing. */
  onChange: (value: Value | string | null, done: boolean) => void;
  onBlur?: ((event: FocusEvent) => void) | undefined;
  error: string | undefined;
  /** A row of a list of properties has its label beside it, and no box until it is pointed at. */
  look: "form" | "row";
  /** For an editor that `picks`: opens its list there, with no control of its own. */
  popup?: AnchoredProps;
}

/** What the cell of any type is given. */
export interface CellProps<Value extends FieldValue> {
  field: FieldRules;
  value: Value;
  /** The value in words. */
  text: string;
  /** Where it leads, if anywhere. */
  href: string | undefined;
  /** Whether there is room for all of it. */
  full: boolean;
}

/** How the reader writes what a value is made of. */
export interface Formats {
  number: (value: number) => string;
  money: (minor: number, currency: string) => string;
  date: (date: string) => string;
  answer: (yes: boolean) => string;
  person: (ref: string) => string;
  list: (items: string[]) => string;
}

/** All that differs on a screen from one type of field to the next. */
export interface FieldView<Value extends FieldValue> {
  Icon: LucideIcon;
  Cell(this: void, props: CellProps<Value>): ReactNode;
  /** Whether the editor chooses from a list. */
  picks: boolean;
  /** Whether `value` has this type's shape. One from before a change of type may not. */
  holds(value: unknown): value is Value;
  text(value: Value, field: FieldRules, formats: Formats): string;
  /** An address that is safe to follow. */
  href?(value: Value): string | undefined;
}

/** An entry for every type, each for the values that `FIELD_KINDS` gives that type. */
export type FieldViews = { [Type in FieldType]: FieldView<ValueOfType<Type>> };

/** An editor for every type. */
export type FieldEditors = {
  [Type in FieldType]: (props: EditorProps<ValueOfType<Type>>) => ReactNode;
};
