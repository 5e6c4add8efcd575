import { type FieldRules, type FieldValue, unitOf } from "@taskloom/shared";
import type { FocusEvent } from "react";
import { FieldEditor } from "./editors/field-editor.tsx";

interface FieldInputProps {
  field: FieldRules;
  name: string;
  value: unknown;
  /** Null is no value. Text that cannot be read comes as it is, for the schema to refuse. */
  onChange: (value: FieldValue | null) => void;
  onBlur?: (event: FocusEvent) => void;
  error?: string | undefined;
}

/** The labelled form control of a field of any type. Only a `person` needs a workspace. */
export function FieldInput({ onChange, error, ...props }: FieldInputProps) {
  return (
    <FieldEditor
      key={unitOf(props.field)}
      {...props}
      look="form"
      error={error}
      onChange={(value) => onChange(value)}
    />
  );
}
