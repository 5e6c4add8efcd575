import type { Result } from "@taskloom/kit";
import type { Paths, PathValue } from "@taskloom/kit/types";
import { errorsFromIssues, type FieldErrors, type Issue } from "@taskloom/kit/validator";
import { createStore, type StoreApi } from "zustand/vanilla";
import { failureOf } from "../api/failure.ts";
import { isWithin, valueAt, withValueAt } from "./paths.ts";

interface Submission<Values, Output> {
  validate: (values: Values) => Result<Output, { issues: readonly Issue[] }>;
  send: (output: Output) => unknown;
  /** Whether a field has a control on screen, where its error can be shown. */
  isShown: (name: string) => boolean;
}

interface FormState<Values> {
  initial: Values;
  values: Values;
  touched: Partial<Record<string, true>>;
  submitted: boolean;
  submitting: boolean;
  /** What the last submit was refused for. Each issue stays until its field is edited. */
  refused: readonly Issue[];
  formError: string | undefined;
}

interface FormActions<Values> {
  setValue: <Path extends Paths<Values>>(name: Path, value: PathValue<Values, Path>) => void;
  leave: (name: Paths<Values>) => void;
  reset: (values?: Values) => void;
  /** Resolves to the issues that stopped it, if any did. */
  submit: <Output>(submission: Submission<Values, Output>) => Promise<readonly Issue[]>;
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
        values: withValueAt(values, name, value),
        refused: refused.filter(
          ({ path }) => !isWithin(path.join("."), name) && !isWithin(name, path.join(".")),
        ),
      })),

    // Tabbing through a field without typing is not a mistake yet.
    leave: (name) =>
      set((state) =>
        valueAt(state.values, name) === valueAt(state.initial, name)
          ? state
          : { touched: { ...state.touched, [name]: true } },
      ),

    reset: (values = get().initial) => set(pristine(values)),

    async submit({ validate, send, isShown }) {
      if (get().submitting) return [];
      const homeless = (issues: readonly Issue[]) =>
        issues.find((issue) => !namesOf(issue).some(isShown))?.message;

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
        const { issues, message } = failureOf(error);
        set({ refused: issues, formError: issues.length === 0 ? message : homeless(issues) });
        return issues;
      } finally {
        set({ submitting: false });
      }
    },
  }));
}

/** Where an issue can be shown: at its path and, if that is an item of a list, at the list. */
function placesOf({ path, message }: Issue): Issue[] {
  const isItem = typeof path.at(-1) === "number";
  return (isItem ? [path, path.slice(0, -1)] : [path]).map((place) => ({ path: place, message }));
}

/** The names of the controls that can show `issue`. */
export function namesOf(issue: Issue): string[] {
  return placesOf(issue).map(({ path }) => path.join("."));
}

/** The message to show at each field: the server's, or the validator's once it is due. */
export function visibleErrors<Values>(
  { touched, submitted, refused }: FormState<Values>,
  found: readonly Issue[],
): FieldErrors<Values> {
  const left = Object.keys(touched);
  const isDue = ({ path }: Issue) =>
    submitted || left.some((name) => isWithin(path.join("."), name));
  return errorsFromIssues<Values>([...refused, ...found].filter(isDue).flatMap(placesOf)).fields;
}
