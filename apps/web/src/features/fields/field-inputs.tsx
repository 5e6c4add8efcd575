import type { FieldRules } from "@taskloom/shared";
import { type FocusEvent, memo, useLayoutEffect, useRef } from "react";
import { shallow } from "zustand/shallow";
import { carryOver, type Entries } from "./carry-over.ts";
import { FieldInput } from "./field-input.tsx";

type FieldPath = `fields.${string}`;

/** What is needed of a `useForm` whose values have `fields`. */
interface FormWithFields {
  values: { fields?: Entries | undefined };
  errors: Partial<Record<FieldPath, string>>;
  setValue: ((name: FieldPath, value: unknown) => void) &
    ((name: "fields", value: Entries) => void);
  leave: (name: FieldPath, event?: FocusEvent) => void;
}

interface BoundInputProps extends Pick<FormWithFields, "setValue" | "leave"> {
  field: FieldRules;
  value: unknown;
  error: string | undefined;
}

// A project can have hundreds of fields, and a key press concerns one of them.
const BoundInput = memo(function BoundInput({ setValue, leave, ...input }: BoundInputProps) {
  const name = `fields.${input.field.key}` as const;
  return (
    <FieldInput
      {...input}
      name={name}
      onChange={(value) => setValue(name, value)}
      onBlur={(event) => leave(name, event)}
    />
  );
});

/**
 * A control for each field, bound to the form's `fields`; one with no entry shows its default.
 * When the fields change, what was entered follows them, so keep this mounted even with none.
 */
export function FieldInputs({
  fields,
  form,
}: {
  fields: readonly FieldRules[];
  form: FormWithFields;
}) {
  const { values, errors, setValue, leave } = form;
  const asked = useRef(fields);

  useLayoutEffect(() => {
    if (asked.current === fields) return;
    const carried = carryOver(values.fields ?? {}, asked.current, fields);
    asked.current = fields;
    if (!shallow(carried, values.fields ?? {})) setValue("fields", carried);
  }, [fields, values.fields, setValue]);

  return fields.map((field) => {
    const entry = values.fields?.[field.key];
    return (
      <BoundInput
        key={field.key}
        field={field}
        value={entry === undefined ? field.default : entry}
        error={errors[`fields.${field.key}`]}
        setValue={setValue}
        leave={leave}
      />
    );
  });
}
