import { err, omitBy, pick, type Result } from "@taskloom/kit";
import {
  blankField,
  type Color,
  currencyOf,
  defineField,
  errorMap,
  FieldKey,
  type FieldRules,
  FieldSettings,
  type FieldType,
  type FieldValue,
  invalidInput,
  type Issue,
  keyFor,
  kindOf,
} from "@taskloom/shared";
import * as z from "zod";

/** One row of the option editor. */
export interface OptionDraft {
  id: string;
  label: string;
  /** Null while it follows the label. */
  value: string | null;
  color: Color;
  /** Tasks may hold a saved option's value, so it can no longer change. */
  saved: boolean;
}

/** A field as it stands in the editor. A bound or a default that is not yet readable is its text. */
export interface FieldDraft {
  name: string;
  /** Null while it follows the name. */
  key: string | null;
  type: FieldType;
  help: string;
  required: boolean;
  requiredIn: string[];
  min: FieldValue | null;
  max: FieldValue | null;
  pattern: string;
  currency: string;
  options: OptionDraft[];
  default: FieldValue | null;
}

/** The keys that a draft must fit in with. */
export interface Surroundings {
  statuses: readonly string[];
  takenKeys: readonly string[];
}

/** The draft that editing `field` starts from, or that of a new field. */
export function draftOf(field: FieldRules | undefined): FieldDraft {
  const rules = field ?? blankField({ key: "", name: "", type: "text" });
  return {
    ...pick(rules, ["name", "type", "help", "required", "requiredIn", "min", "max", "default"]),
    key: field?.key ?? null,
    pattern: rules.pattern ?? "",
    currency: currencyOf(rules),
    options: rules.options.map((option) => ({ ...option, id: option.value, saved: true })),
  };
}

/** The key that was typed, or else a free one made from the name. */
export function keyOf({ key, name }: FieldDraft, takenKeys: readonly string[]): string {
  if (key !== null) return key;
  const plain = keyFor(name, takenKeys, "field");
  return FieldKey.safeParse(plain).success ? plain : keyFor(`field ${name}`, takenKeys, "field");
}

/**
 * What tasks store for an option. It keeps every character of the label, since an option that
 * took the value of a removed one would inherit its tasks.
 */
export function valueOf({ value, label }: Pick<OptionDraft, "value" | "label">): string {
  return value ?? label.trim().toLowerCase().replace(/\s+/g, "_");
}

/** A row that was added and never filled in is no option. */
export function isFilled({ label, value }: OptionDraft): boolean {
  return `${label}${value ?? ""}`.trim() !== "";
}

function settingsOf(draft: FieldDraft, statuses: readonly string[]): Record<string, unknown> {
  const { settings } = kindOf(draft);
  const options = draft.options
    .filter(isFilled)
    .map((option) => ({ value: valueOf(option), label: option.label, color: option.color }));
  return {
    ...pick(draft, ["name", "help", "required", "default"]),
    // A status can be deleted while the editor is open.
    requiredIn: draft.requiredIn.filter((key) => statuses.includes(key)),
    ...(settings.includes("bounds") && pick(draft, ["min", "max"])),
    ...(settings.includes("pattern") && pick(draft, ["pattern"])),
    ...(settings.includes("currency") && pick(draft, ["currency"])),
    ...(settings.includes("options") && { options }),
  };
}

const SomeSettings = FieldSettings.partial();

/**
 * Checks a draft as the server will. A setting that is refused is left out and the rest checked
 * again, so that every mistake is found at once and there is always a `field` to preview.
 */
export function readDraft(
  draft: FieldDraft,
  { statuses, takenKeys }: Surroundings,
): { field: FieldRules; issues: Issue[] } {
  const blank = blankField({ key: keyOf(draft, takenKeys), name: "", type: draft.type });
  const badKey = FieldKey.safeParse(blank.key, { error: errorMap }).error?.issues ?? [];
  const issues: Issue[] = badKey.map(({ message }) => ({ path: ["key"], message }));

  function define(given: object): Result<FieldRules, Issue[]> {
    const parsed = SomeSettings.safeParse(given, { error: errorMap });
    return parsed.success
      ? defineField(blank, parsed.data, statuses)
      : err(invalidInput(parsed.error).issues);
  }

  let given = settingsOf(draft, statuses);
  for (;;) {
    const defined = define(given);
    if (defined.ok) return { field: defined.value, issues };
    const found = defined.error.filter(({ path }) => String(path[0]) in given);
    // Only a select without usable options is left to be wrong.
    if (found.length === 0)
      return { field: { ...blank, ...pick(draft, ["name", "help", "required"]) }, issues };
    issues.push(...found.map((issue) => atRow(issue, draft.options)));
    given = omitBy(given, (_, name) => found.some(({ path }) => path[0] === name));
  }
}

/** Issues count the options, while the editor also has its empty rows. */
function atRow({ path, message }: Issue, rows: OptionDraft[]): Issue {
  const [setting, index, ...rest] = path;
  const option = typeof index === "number" ? rows.filter(isFilled)[index] : undefined;
  const inRow = setting === "options" && option !== undefined;
  return { path: inRow ? [setting, rows.indexOf(option), ...rest] : path, message };
}

/** `readDraft` as the schema of the editor's form. */
export function draftSchema(surroundings: Surroundings): z.ZodType<FieldRules, FieldDraft> {
  return z.custom<FieldDraft>().transform((draft, ctx) => {
    const { field, issues } = readDraft(draft, surroundings);
    for (const issue of issues) ctx.addIssue({ code: "custom", ...issue });
    return field;
  });
}
