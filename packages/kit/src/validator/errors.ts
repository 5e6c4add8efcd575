import type { Paths } from "../types/paths.ts";

/** One thing wrong with the input, in a form that can cross the network. */
export interface Issue {
  readonly path: readonly (string | number)[];
  readonly message: string;
}

/** The first message for each field that has one, by dotted path, in the order found. */
export type FieldErrors<Values> = Partial<Record<Paths<Values>, string>>;

/** Everything wrong with a form. */
export interface ValidationErrors<Values> {
  readonly fields: FieldErrors<Values>;
  /** Messages about the whole, which belong to no field. */
  readonly form: readonly string[];
  /** Every issue, including a field's later ones. This is what a server sends. */
  readonly issues: readonly Issue[];
}

/** Arranges issues by field, whether they came from a validator here or from a server. */
export function errorsFromIssues<Values>(issues: readonly Issue[]): ValidationErrors<Values>;
export function errorsFromIssues(issues: readonly Issue[]): ValidationErrors<unknown> {
  const fields: Record<string, string> = {};
  // With no prototype, a field named `constructor` or `__proto__` is like any other.
  Object.setPrototypeOf(fields, null);
  const form: string[] = [];
  for (const { path, message } of issues) {
    if (path.length === 0) form.push(message);
    else fields[path.join(".")] ??= message;
  }
  return { fields, form, issues };
}
