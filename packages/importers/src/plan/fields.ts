import {
  DEFAULT_CURRENCY,
  FieldKey,
  keyFor,
  kindOf,
  LIMITS,
  type FieldRules,
  type FieldType,
  type FieldValues,
} from "@taskloom/shared";
import { say } from "../messages.ts";
import { cellOf } from "../values/cell.ts";
import { cut, excerpt, storable } from "../values/lengths.ts";
import { parseNumber } from "../values/numbers.ts";
import { isPlaceholder, squash } from "../values/words.ts";
import type { Extra } from "./draft.ts";
import { readValues, type Surroundings } from "./field-values.ts";
import { inferType } from "./infer-type.ts";
import type { PlannedField } from "./plan.ts";

interface PlannedFields {
  fields: PlannedField[];
  /** For each draft. */
  values: FieldValues[];
}

const spelling = (name: string): string => squash(name) || name;

/** Turns a reading's other columns into typed fields. A field that the project has keeps its type. */
export function planFields(around: Surroundings): PlannedFields {
  const { session, reading, people } = around;
  const { project, warn } = session;
  const fields: PlannedField[] = [];
  const values = reading.drafts.map((): FieldValues => ({}));
  const leftOut: string[] = [];
  const taken = project.fields.map(({ key }) => key);

  /** The project's own field that passes `test`, if the file has not used it yet. */
  function claim(test: (field: FieldRules) => boolean): PlannedField | undefined {
    const own = project.fields.find(
      (each) => test(each) && !fields.some(({ key }) => key === each.key),
    );
    if (!own) return undefined;
    const field = { ...own, options: [...own.options], isNew: false };
    fields.push(field);
    return field;
  }

  function add(rules: FieldRules): PlannedField | undefined {
    if (taken.length >= LIMITS.fieldsPerProject) return void leftOut.push(rules.name);
    const key = [
      rules.key,
      keyFor(rules.name, taken, "field"),
      keyFor(`field ${rules.name}`, taken, "field"),
    ].find((each) => FieldKey.safeParse(each).success && !taken.includes(each));
    const field = { ...rules, options: [...rules.options], key: key ?? "field", isNew: true };
    taken.push(field.key);
    fields.push(field);
    return field;
  }

  for (const rules of reading.fields ?? []) {
    const fits = (own: FieldRules): boolean =>
      own.type === rules.type && own.currency === rules.currency;
    const field =
      claim((own) => fits(own) && own.key === rules.key) ??
      claim((own) => fits(own) && own.name === rules.name) ??
      add(rules);
    if (!field) continue;
    const has = new Set(field.options.map(({ value }) => value));
    field.options.push(...rules.options.filter(({ value }) => !has.has(value)));
    for (const [index, target] of values.entries()) {
      const value = reading.drafts[index]?.fields?.[rules.key];
      const held =
        rules.type === "person" && typeof value === "string" ? people.idOf(value) : value;
      if (held !== undefined && held !== null) target[field.key] = held;
    }
  }

  function fill(extra: Extra, { isCopy = false } = {}): void {
    const name = cut(storable(extra.name), LIMITS.name).trim();
    const wanted = spelling(name);
    const hasData = extra.cells.some(({ text }) => text !== "");
    const field =
      claim((own) => spelling(own.name) === wanted) ??
      claim(
        (own) =>
          spelling(own.key) === wanted || spelling(`${own.name}${own.currency ?? ""}`) === wanted,
      ) ??
      (hasData ? add(blankField(name, extra.type ?? inferType(extra.cells), extra)) : undefined);
    if (extra.column)
      Object.assign(extra.column, field ? { type: field.type } : { target: "ignore" });
    if (!field) return;

    const read = readValues(field, extra, around);
    const schema = field.type === "person" ? undefined : kindOf(field).schema(field);
    const unread = extra.cells.map((cell, index) => {
      const value =
        schema && read[index] !== undefined ? schema.safeParse(read[index]).data : read[index];
      const [target, draft] = [values[index], reading.drafts[index]];
      if (value !== undefined && target) target[field.key] = value;
      if (value !== undefined || cell.text === "" || isPlaceholder(cell.text) || !draft)
        return cellOf(cell.row, []);
      const text = cell.all.join("\n");
      if (isCopy || text.length > LIMITS.fieldText) {
        draft.description = [draft.description, `## ${name}`, text].filter(Boolean).join("\n\n");
        warn(cell.row, say.longValue(name));
        return cellOf(cell.row, []);
      }
      warn(cell.row, say.notUnderstood(excerpt(text), say.asWritten(name)));
      return cell;
    });
    if (unread.some(({ text }) => text !== "")) {
      fill({ name: say.asWritten(name), cells: unread, type: "text" }, { isCopy: true });
    }
  }

  for (const extra of reading.extras) fill(extra);
  if (leftOut.length > 0) warn(null, say.tooManyFields(LIMITS.fieldsPerProject, leftOut));
  return { fields, values };
}

function blankField(name: string, type: FieldType, { cells }: Extra): FieldRules {
  const unit = (): string =>
    cells.map(({ text }) => parseNumber(text)?.currency).find(Boolean) ?? DEFAULT_CURRENCY;
  return {
    key: "",
    name,
    type,
    help: "",
    required: false,
    requiredIn: [],
    min: null,
    max: null,
    pattern: null,
    options: [],
    currency: type === "money" ? unit() : null,
    default: null,
  };
}
