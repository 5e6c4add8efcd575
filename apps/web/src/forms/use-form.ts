import { createValidator, type Rules } from "@taskloom/kit/validator";
import { errorMap } from "@taskloom/shared";
import { type ChangeEvent, type FocusEvent, type SyntheticEvent, useState } from "react";
import type * as z from "zod";
import { useStore } from "zustand";
import { createFormStore, visibleErrors } from "./form-store.ts";

type TextEvent = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;
type NameOf<Values, Value = unknown> = {
  [Name in keyof Values]-?: Values[Name] extends Value ? Name : never;
}[keyof Values] &
  string;

interface Binding<Value, Change> {
  name: string;
  value: Value;
  onChange: (change: Change) => void;
  onBlur: (event?: FocusEvent) => void;
}

interface FormOptions<Values, Output> {
  schema: z.ZodType<Output, Values>;
  /** Name every field here, even an optional one. */
  initial: NoInfer<Values>;
  rules?: Rules<NoInfer<Values>>;
  /** Gets the parsed values. If it rejects, the failure is shown at the fields it names, or at the form. */
  onSubmit: (output: NoInfer<Output>) => unknown;
}

/** A form on screen. */
export interface Form<Values> {
  values: Values;
  errors: Partial<Record<keyof Values, string>>;
  /** A failure that belongs to no field on screen. */
  formError: string | undefined;
  touched: Partial<Record<keyof Values, true>>;
  dirty: boolean;
  submitting: boolean;
  /** Spread on the `<form>`. */
  props: {
    noValidate: true;
    method: "post";
    onSubmit: (event: SyntheticEvent<HTMLFormElement>) => void;
  };
  /** Spread on an `Input` or `Textarea`. Only a field that holds text can be named. */
  text: (name: NameOf<Values, string | null | undefined>) => Binding<string, TextEvent>;
  /** Spread on a control whose `onChange` gives the value itself, such as a `Select` or `Checkbox`. */
  field: <Name extends keyof Values & string>(name: Name) => Binding<Values[Name], Values[Name]>;
  setValue: <Name extends keyof Values>(name: Name, value: Values[Name]) => void;
  reset: (values?: Values) => void;
}

/** Runs a form on the schema that the server checks it with, so both say the same at the same field. */
export function useForm<Values extends object, Output>({
  schema,
  initial,
  rules,
  onSubmit,
}: FormOptions<Values, Output>): Form<Values> {
  const [store] = useState(() => createFormStore(initial));
  const state = useStore(store);
  const { values, setValue } = state;

  const { validate } = createValidator(schema, { messages: errorMap, rules });
  const checked = validate(values);

  async function submit(form: HTMLFormElement) {
    const controls = () => [...form.querySelectorAll<HTMLElement>("[name]")];
    const nameOf = (control: HTMLElement) => control.getAttribute("name");
    const issues = await state.submit({
      validate,
      send: onSubmit,
      isShown: (name) => controls().some((control) => nameOf(control) === name),
    });
    controls()
      .find((control) => issues.some(({ path }) => path[0] === nameOf(control)))
      ?.focus();
  }

  const field: Form<Values>["field"] = (name) => ({
    name,
    value: values[name],
    onChange: (value) => setValue(name, value),
    onBlur(event) {
      // An error that appeared now would push the button out from under the press.
      if (!event?.relatedTarget?.matches("button, a")) state.leave(name);
    },
  });

  return {
    values,
    errors: visibleErrors(state, checked.ok ? [] : checked.error.issues),
    formError: state.formError,
    touched: state.touched,
    dirty: JSON.stringify(values) !== JSON.stringify(state.initial),
    submitting: state.submitting,
    props: {
      noValidate: true,
      // Should the browser ever submit it natively, a password must not land in the address.
      method: "post",
      onSubmit(event) {
        event.preventDefault();
        // React would bubble it out of a dialog's portal, into a form around the dialog.
        event.stopPropagation();
        void submit(event.currentTarget);
      },
    },
    text(name) {
      const value = values[name];
      return {
        ...field(name),
        value: typeof value === "string" ? value : "",
        // `NameOf` admits only fields that hold text, which the compiler cannot see from in here.
        onChange: (event) => setValue(name, event.target.value as Values[typeof name]),
      };
    },
    field,
    setValue,
    reset: state.reset,
  };
}
