import { err, ok, type Result } from "@taskloom/kit";
import { errorMap } from "../validation/error-map.ts";
import type { Issue } from "../validation/failure.ts";
import { messages } from "../validation/messages.ts";
import { colorFor } from "../values/color.ts";
import type { FieldSettings } from "./commands.ts";
import { compileValue } from "./compile.ts";
import { fieldMessages } from "./messages.ts";
import { compilePattern } from "./pattern.ts";
import { isBlank, kindOf } from "./registry.ts";
import type { FieldOption, FieldRules } from "./schema.ts";
import type { FieldSetting } from "./types/kind.ts";
import { DEFAULT_CURRENCY } from "./types/quantities.ts";

type Given = { [Name in keyof FieldSettings]?: FieldSettings[Name] | undefined };

const SETTING_OF = {
  min: "bounds",
  max: "bounds",
  pattern: "pattern",
  options: "options",
  currency: "currency",
} as const satisfies Partial<Record<keyof FieldSettings, FieldSetting>>;

/** A field with no rules yet: what a new field's settings are applied to. */
export function blankField({
  key,
  name,
  type,
}: Pick<FieldRules, "key" | "name" | "type">): FieldRules {
  const unset = { min: null, max: null, pattern: null, currency: null, default: null };
  return { key, name, type, help: "", required: false, requiredIn: [], options: [], ...unset };
}

/**
 * The field that `given` makes of `before`, or what is wrong with it. The settings screen and
 * the server both decide with this. `statuses` are the keys of the project's statuses.
 */
export function defineField(
  before: FieldRules,
  given: Given,
  statuses: readonly string[],
): Result<FieldRules, Issue[]> {
  const field = merge(before, given);
  const { settings } = kindOf(field);
  const issues: Issue[] = [
    ...(["min", "max", "pattern", "options", "currency"] as const)
      .filter((name) => !isBlank(given[name]) && !settings.includes(SETTING_OF[name]))
      .map((name) => ({ path: [name], message: fieldMessages.notForType(field.type) })),
    ...(field.requiredIn.every((key) => statuses.includes(key))
      ? []
      : [{ path: ["requiredIn"], message: messages.oneOf(statuses) }]),
    ...checkBounds(field),
    ...(settings.includes("options") ? checkOptions(field) : []),
  ];
  const pattern = field.pattern === null ? undefined : compilePattern(field.pattern);
  if (pattern?.ok === false) issues.push({ path: ["pattern"], message: pattern.error });
  if (issues.length > 0) return err(issues);

  if (field.default === null) return ok(field);
  const parsed = compileValue(field).safeParse(field.default, { error: errorMap });
  return parsed.success
    ? ok({ ...field, default: parsed.data })
    : err(parsed.error.issues.slice(0, 1).map(({ message }) => ({ path: ["default"], message })));
}

function merge(before: FieldRules, given: Given): FieldRules {
  const { type = before.type } = given;
  // Options and currency stay, unused, so that changing the type back finds them again.
  const kept =
    type === before.type
      ? before
      : { ...before, min: null, max: null, pattern: null, default: null };
  const chosen = <Value>(value: Value | null | undefined, old: Value | null): Value | null => {
    if (value === undefined) return old;
    return isBlank(value) ? null : value;
  };
  const currency = given.currency ?? before.currency;
  const takesOptions = kindOf({ type }).settings.includes("options");

  return {
    key: before.key,
    name: given.name ?? before.name,
    type,
    help: chosen(given.help?.trim() ?? given.help, before.help) ?? "",
    required: given.required ?? before.required,
    requiredIn: [...new Set(given.requiredIn ?? before.requiredIn)],
    min: chosen(given.min, kept.min),
    max: chosen(given.max, kept.max),
    pattern: chosen(given.pattern, kept.pattern),
    options:
      takesOptions && given.options
        ? completeOptions(given.options, before.options)
        : before.options,
    currency: type === "money" ? (currency ?? DEFAULT_CURRENCY) : before.currency,
    default: chosen(given.default, kept.default),
  };
}

function completeOptions(
  given: NonNullable<Given["options"]>,
  before: FieldOption[],
): FieldOption[] {
  const known = new Map(before.map((option) => [option.value, option]));
  return given.map(({ value, label, color }) => ({
    value,
    label: label ?? known.get(value)?.label ?? value,
    color: color ?? known.get(value)?.color ?? colorFor(value),
  }));
}

function checkBounds(field: FieldRules): Issue[] {
  const { bound } = kindOf(field);
  const issues = (["min", "max"] as const).flatMap((name) => {
    const problem =
      field[name] === null ? undefined : bound?.safeParse(field[name], { error: errorMap }).error;
    return problem?.issues.slice(0, 1).map(({ message }) => ({ path: [name], message })) ?? [];
  });
  const { min, max } = field;
  const crossed = issues.length === 0 && min !== null && max !== null && max < min;
  return crossed ? [{ path: ["max"], message: fieldMessages.crossedBounds() }] : issues;
}

function checkOptions({ options, min }: FieldRules): Issue[] {
  if (options.length === 0) return [{ path: ["options"], message: fieldMessages.noOptions() }];
  if (Number(min) > options.length) return [{ path: ["min"], message: fieldMessages.fewOptions() }];
  const values = options.map(({ value }) => value);
  return values.flatMap((value, index) =>
    values.indexOf(value) === index
      ? []
      : [{ path: ["options", index, "value"], message: fieldMessages.sameOption() }],
  );
}
