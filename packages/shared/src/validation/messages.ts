const count = new Intl.NumberFormat("en");

/** What a person reads when a value is refused, whichever way it came in. */
export const messages = {
  required: () => "This is required.",
  expected: (kind: string) => `Must be ${kinds[kind] ?? kind}.`,
  tooLong: (max: number) => `Use at most ${count.format(max)} characters.`,
  tooShort: (min: number) => `Use at least ${count.format(min)} characters.`,
  tooMany: (max: number) => `Give at most ${count.format(max)} items.`,
  tooFew: (min: number) => `Give at least ${count.format(min)} ${min === 1 ? "item" : "items"}.`,
  tooBig: (max: number) => `Must be at most ${count.format(max)}.`,
  tooSmall: (min: number) => `Must be at least ${count.format(min)}.`,
  oneOf: (values: readonly string[]) => `Must be one of: ${values.join(", ")}.`,
  unknownProperty: (name: string, near?: string) =>
    `Unknown property ${JSON.stringify(name)}.${near === undefined ? "" : ` Did you mean "${near}"?`}`,
  invalid: () => "This value is not valid.",
  nul: () => "Remove the NUL character (U+0000): it cannot be stored.",
  surrogate: () => "The text holds half of a Unicode character (a lone surrogate).",
  email: () => "Enter an email address, such as ana@example.com.",
  date: () => "Enter a real calendar date as YYYY-MM-DD.",
  id: () => "Must be a UUID.",
  slug: () => "Use 1 to 48 lower-case letters, digits and hyphens, with no hyphen at either end.",
  reservedSlug: () => "This address is used by Taskloom itself. Choose another.",
  projectKey: () => "Use 1 to 10 letters and digits, starting with a letter, such as ENG.",
  statusKey: () => "Use 1 to 48 lower-case letters, digits and underscores.",
  taskRef: () => "Must be a task key, such as ENG-12, or a task id.",
  personRef: () => "Must be a person's email address or id.",
  rank: () => "Must be an order key, as in another task's rank.",
} as const;

const kinds: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

type Messages = typeof messages;

/** The messages that need no arguments, which a schema can name in `rule`. */
export type RuleName = {
  [Name in keyof Messages]: Messages[Name] extends () => string ? Name : never;
}[keyof Messages];

/**
 * The options of a `refine` that names its message and does not spell it, so that the
 * wording is chosen when the value is parsed.
 */
export function rule(name: RuleName): { params: { rule: RuleName }; abort: true } {
  return { params: { rule: name }, abort: true };
}
