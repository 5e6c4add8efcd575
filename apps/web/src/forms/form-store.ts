import type { Result } from "@taskloom/kit";
import type { Failure, Issue } from "@taskloom/shared";
import { createStore, type StoreApi } from "zustand/vanilla";
import { failureOf } from "../api/failure.ts";

/** An issue as the validator or the server reports it. */
type AnyIssue = Readonly<{ path: Readonly<Issue["path"]>; message: string }>;

interface Submission<Values, Output> {
  validate: (values: Values) => Result<Output, { issues: readonly AnyIssue[] }>;
  send: (output: Output) => unknown;
  /** Whether a field has a control on screen, where its error can be shown. */
  isShown: (name: string) => boolean;
}

interface FormState<Values> {
  initial: Values;
  values: Values;
  touched: Partial<Record<keyof Values, true>>;
  submitted: boolean;
  submitting: boolean;
  /** What the last submit was refused for. Each issue stays until its field is edited. */
  refused: readonly AnyIssue[];
  formError: string | undefined;
}

interface FormActions<Values> {
  setValue: <Name extends keyof Values>(name: Name, value: Values[Name]) => void;
  leave: (name: keyof Values) => void;
  reset: (values?: Values) => void;
  /** Resolves to the issues that stopped it, if any did. */
  submit: <Output>(submission: Submission<Values, Output>) => Promise<readonly AnyIssue[]>;
}

function pristine<Values>(initial: Values): Omit<FormState<Values>, "submitting"> {
  return {
    initial,
    values: initial,
    touched: {},
    submitted: false,
    refused: [],
    formError: undefined,
  };
}

/** The state of one form, with no React and no DOM in it. */
export function createFormStore<Values extends object>(
  initial: Values,
): StoreApi<FormState<Values> & FormActions<Values>> {
  return createStore<FormState<Values> & FormActions<Values>>((set, get) => ({
    ...pristine(initial),
    submitting: false,

    setValue: (name, value) =>
      set(({ values, refused }) => ({
        values: { ...values, [name]: value },
        refused: refused.filter(({ path }) => path[0] !== name),
      })),

    // Tabbing through a field without typing is not a mistake yet.
    leave: (name) =>
      set((state) =>
        state.values[name] === state.initial[name]
          ? state
          : { touched: { ...state.touched, [name]: true } },
      ),

    reset: (values = get().initial) => set(pristine(values)),

    async submit({ validate, send, isShown }) {
      if (get().submitting) return [];
      const homeless = (issues: readonly AnyIssue[]) =>
        issues.find(({ path }) => !isShown(String(path[0])))?.message;

      const checked = validate(get().values);
      if (!checked.ok) {
        set({ submitted: true, formError: homeless(checked.error.issues) });
        return checked.error.issues;
      }

      set({ submitted: true, submitting: true, refused: [], formError: undefined });
      try {
        await send(checked.value);
        return [];
      } catch (error) {
        const { issues, message }: Failure = failureOf(error);
        set({ refused: issues, formError: issues.length === 0 ? message : homeless(issues) });
        return issues;
      } finally {
        set({ submitting: false });
      }
    },
  }));
}

/** The message to show at each field: the server's, or the validator's once it is due. */
export function visibleErrors<Values extends object>(
  { values, touched, submitted, refused }: FormState<Values>,
  found: readonly AnyIssue[],
): Partial<Record<keyof Values, string>> {
  const errors: Partial<Record<keyof Values, string>> = {};
  const isField = (name: PropertyKey): name is keyof Values => Object.hasOwn(values, name);
  for (const issue of [...refused, ...found]) {
    const [name = ""] = issue.path;
    if (isField(name) && (submitted || touched[name])) errors[name] ??= issue.message;
  }
  return errors;
}
