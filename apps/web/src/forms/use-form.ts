import type { Paths, PathValue } from "@taskloom/kit/types";
import { createValidator, type FieldErrors, type Rules } from "@taskloom/kit/validator";
import { errorMap } from "@taskloom/shared";
import { type ChangeEvent, type FocusEvent, type SyntheticEvent, useState } from "react";
import type * as z from "zod";
import { useStore } from "zustand";
import { createFormStore, namesOf, visibleErrors } from "./form-store.ts";
import { valueAt } from "./paths.ts";

type TextEvent = ChangeEvent<HTMLInputElement | HTMLTextAreaElement>;
type TextPath<Values, Path = Paths<Values>> =
  Path extends Paths<Values>
    ? PathValue<Values, Path> extends string | null | undefined
      ? Path
      : never
    : never;

interface Binding<Value, Change> {
  name: string;
  value: Value;
  onChange: (change: Change) => void;
  onBlur: (event?: FocusEvent) => void;
}

interface FormOptions<Values, Output> {
  /** A function, where what is asked for depends on what has been entered. */
  schema: z.ZodType<Output, Values> | ((values: NoInfer<Values>) => z.ZodType<Output, Values>);
  /** Name every field here, even an optional one. */
  initial: NoInfer<Values>;
  rules?: Rules<NoInfer<Values>>;
  /** Gets the parsed values. If it rejects, the failure is shown at the fields it names, or at the form. */
  onSubmit: (output: NoInfer<Output>) => unknown;
}

/** A form on screen. A field is named by its dotted path, such as `title` or `options.2.value`. */
export interface Form<Values> {
  values: Values;
  errors: FieldErrors<Values>;
  /** A failure that belongs to no field on screen. */
  formError: string | undefined;
  touched: Partial<Record<Paths<Values>, true>>;
  dirty: boolean;
  submitting: boolean;
  /** Spread on the `<form>`. */
  props: {
    noValidate: true;
    method: "post";
    onSubmit: (event: SyntheticEvent<HTMLFormElement>) => void;
  };
  /** Spread on an `Input` or `Textarea`. Only a field that holds text can be named. */
  text: (name: TextPath<Values>) => Binding<string, TextEvent>;
  /** Spread on a control whose `onChange` gives the value itself, such as a `Select` or `Checkbox`. */
  field: <Path extends Paths<Values>>(
    name: Path,
  ) => Binding<PathValue<Values, Path>, PathValue<Values, Path>>;
  /** The same function in every render, as are `leave` and `reset`. */
  setValue: <Path extends Paths<Values>>(name: Path, value: PathValue<Values, Path>) => void;
  /** Says that the focus has left a field, whose error is then due. */
  leave: (name: Paths<Values>, event?: FocusEvent) => void;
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

  const [leave] = useState<Form<Values>["leave"]>(
    () => (name: Paths<Values>, event?: FocusEvent) => {
      // An error that appeared now would push the button out from under the press.
      if (!event?.relatedTarget?.matches("button, a")) store.getState().leave(name);
    },
  );

  const current = typeof schema === "function" ? schema(values) : schema;
  const { validate } = createValidator(current, { messages: errorMap, rules });
  const checked = validate(values);

  async function submit(form: HTMLFormElement) {
    const controls = () => [...form.querySelectorAll<HTMLElement>("[name]")];
    const nameOf = (control: HTMLElement) => control.getAttribute("name") ?? "";
    const issues = await state.submit({
      validate,
      send: onSubmit,
      isShown: (name) => controls().some((control) => nameOf(control) === name),
    });
    const wrong = new Set(issues.flatMap(namesOf));
    controls()
      .find((control) => wrong.has(nameOf(control)))
      ?.focus();
  }

  const field: Form<Values>["field"] = (name) => ({
    name,
    // `PathValue` is the type of what `valueAt` finds.
    value: valueAt(values, name) as PathValue<Values, typeof name>,
    onChange: (value) => setValue(name, value),
    onBlur: (event) => leave(name, event),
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
      const value = valueAt(values, name);
      return {
        ...field(name),
        value: typeof value === "string" ? value : "",
        // `TextPath` admits only fields that hold text, which the compiler cannot see from in here.
        onChange: (event) => setValue(name, event.target.value as PathValue<Values, typeof name>),
      };
    },
    field,
    setValue,
    leave,
    reset: state.reset,
  };
}
