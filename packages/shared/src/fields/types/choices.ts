import * as z from "zod";
import { LIMITS } from "../../limits.ts";
import { fold } from "../../values/text.ts";
import type { FieldRules } from "../schema.ts";
import { numericBounds, type FieldKind } from "./kind.ts";

const anOption = ({ options }: FieldRules): z.ZodType<string> =>
  z.enum(options.map(({ value }) => value));

const positionOf = (value: string, { options }: FieldRules): number =>
  options.findIndex((option) => option.value === value);

/** The option's label, unless that would read back as another option. */
function nameOf(value: string, field: FieldRules): string {
  const label = field.options[positionOf(value, field)]?.label ?? value;
  return findOption(label, field) === value ? label : value;
}

/** The option with this value, or else the only one that is called so in any case. */
function findOption(text: string, { options }: FieldRules): string | undefined {
  if (options.some(({ value }) => value === text)) return text;
  const wanted = fold(text);
  const alike = options.filter(
    ({ value, label }) => fold(label) === wanted || fold(value) === wanted,
  );
  return alike.length === 1 ? alike[0]?.value : undefined;
}

export const selectKind: FieldKind<string> = {
  schema: anOption,
  bound: null,
  settings: ["options"],
  operators: ["is", "compare"],
  toText: nameOf,
  fromText: findOption,
  sortKey: positionOf,
};

/** One name of a list: in double quotes if it holds a comma or a quote, as in CSV. */
const LISTED = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/gy;

export const multiSelectKind: FieldKind<string[]> = {
  schema(field) {
    const { min = 1, max = LIMITS.optionsPerField } = numericBounds(field);
    // A set, in the order of the options, so that two equal choices are equal values.
    const inOrder = (values: string[]): string[] =>
      [...new Set(values)].sort((a, b) => positionOf(a, field) - positionOf(b, field));
    return z.array(anOption(field)).overwrite(inOrder).min(min).max(max);
  },
  bound: z.int().min(1).max(LIMITS.optionsPerField),
  settings: ["bounds", "options"],
  operators: ["is"],
  toText: (values, field) =>
    values
      .map((value) => nameOf(value, field))
      .map((name) => (/[,"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
      .join(", "),
  fromText(text, field) {
    const names = [...text.matchAll(LISTED)]
      .map(([, quoted, bare = ""]) => quoted?.replaceAll('""', '"') ?? bare.trim())
      .filter((name) => name !== "");
    const values = names.flatMap((name) => findOption(name, field) ?? []);
    if (values.length === names.length) return values;
    const whole = findOption(text, field);
    return whole === undefined ? undefined : [whole];
  },
  sortKey: (values, field) => Math.min(...values.map((value) => positionOf(value, field))),
};

const YES = new Set(["true", "yes", "1", "是"]);
const NO = new Set(["false", "no", "0", "否"]);

export const checkboxKind: FieldKind<boolean> = {
  schema: () => z.boolean(),
  bound: null,
  settings: [],
  operators: ["is"],
  toText: String,
  fromText(text) {
    const word = text.toLowerCase();
    return YES.has(word) || NO.has(word) ? YES.has(word) : undefined;
  },
  sortKey: Number,
};
