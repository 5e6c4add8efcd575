import { assertNever, err, map, ok } from "@taskloom/kit";
import * as z from "zod";
import { kindOf } from "../fields/registry.ts";
import { labelKey } from "../labels/schema.ts";
import { Priority, TaskKey } from "../tasks/schema.ts";
import { TaskId } from "../values/ids.ts";
import { nearest } from "../validation/nearest.ts";
import { bindCustom } from "./bind-custom.ts";
import { readCycles } from "./bind-cycle.ts";
import { combineCriteria, NEVER, satisfies, type Criterion, type SetField } from "./criterion.ts";
import { boundsOfDay } from "./days.ts";
import { fieldNames, say } from "./messages.ts";
import {
  isKeyword,
  readChoice,
  readDay,
  readNumber,
  readPeople,
  textOf,
  unknownName,
  type Mistake,
  type Reading,
} from "./read-value.ts";
import { narrow } from "./scan.ts";
import {
  customKey,
  isCustomField,
  type BuiltInField,
  type Comparison,
  type Filter,
  type FilterTerm,
  type FilterValue,
} from "./tree.ts";
import { builtInChoices, customFieldsOf, isOrdered, type Vocabulary } from "./vocabulary.ts";

/** A mistake in a term: in its field's name, its operator, or the value with this index. */
interface Fault extends Mistake {
  at: "name" | "operator" | number;
}

const Moment = z.iso.datetime({ offset: true });

/** What `filter` means. A name that means nothing matches no task; `parseFilter` reports those. */
export function bindFilter(filter: Filter, vocabulary: Vocabulary): Criterion {
  switch (filter.kind) {
    case "and":
    case "or":
      return combineCriteria(
        filter.kind,
        filter.items.map((item) => bindFilter(item, vocabulary)),
      );
    case "not":
      return { kind: "not", item: bindFilter(filter.item, vocabulary) };
    case "text":
      return { kind: "text", within: "task", text: filter.text };
    case "term":
      return bindTerm(filter, vocabulary).criterion;
    default:
      return assertNever(filter);
  }
}

/** What one term means, and what is wrong with it. */
export function bindTerm(
  term: FilterTerm,
  vocabulary: Vocabulary,
): { criterion: Criterion; faults: Fault[] } {
  const { field, operator, values } = term;
  const fault = checkField(term, vocabulary);
  if (fault) return { criterion: NEVER, faults: [fault] };

  const readings = values.map((value): Reading<Criterion> => {
    const blank = isKeyword(value, "none") || isKeyword(value, "invalid");
    if (blank && operator !== ":" && operator !== "=" && field !== "priority") {
      return err({ message: say.notComparable(textOf(value)) });
    }
    return isCustomField(field)
      ? bindCustom(customKey(field), operator, value, vocabulary)
      : bindBuiltIn({ field, operator }, value, vocabulary);
  });
  return {
    criterion: unite(readings.flatMap((reading) => (reading.ok ? [reading.value] : []))),
    faults: readings.flatMap((reading, at) => (reading.ok ? [] : [{ ...reading.error, at }])),
  };
}

function checkField(
  { field, operator, values }: FilterTerm,
  vocabulary: Vocabulary,
): Fault | undefined {
  const fields = isCustomField(field) ? customFieldsOf(vocabulary, customKey(field)) : [];
  if (isCustomField(field) && fields.length === 0) {
    const keys = customFieldsOf(vocabulary).map((each) => each.field.key);
    const near = nearest(customKey(field), keys);
    return { at: "name", message: say.unknownField(field), suggestion: near && `fields.${near}` };
  }
  const ordered = isCustomField(field)
    ? fields.some((each) => kindOf(each.field).operators.includes("compare"))
    : isOrdered(field);
  if (operator === ":" || operator === "=") return undefined;
  if (!ordered) return { at: "operator", message: say.noOrder(field) };
  // Whoever writes `>12,60` means one number, and "more than 12 or more than 60" would look right.
  const numeric =
    field === "estimate" || fields.some((each) => ["number", "money"].includes(each.field.type));
  return numeric && values.length > 1 ? { at: 1, message: say.commaInNumber() } : undefined;
}

/** One of a term's values, with those that can be one test made one: an index then reads them at once. */
function unite(criteria: Criterion[]): Criterion {
  const sets = criteria.filter((each) => each.kind === "in");
  const custom = criteria.filter((each) => each.kind === "custom");
  return combineCriteria("or", [
    ...(sets[0] ? [{ ...sets[0], values: sets.flatMap(({ values }) => values) }] : []),
    ...(custom[0] ? [{ ...custom[0], cases: custom.flatMap(({ cases }) => cases) }] : []),
    ...criteria.filter(({ kind }) => kind !== "in" && kind !== "custom"),
  ]);
}

function bindBuiltIn(
  { field, operator: written }: { field: BuiltInField; operator: FilterTerm["operator"] },
  value: FilterValue,
  vocabulary: Vocabulary,
): Reading<Criterion> {
  const text = textOf(value);
  const operator = written === ":" ? "=" : written;
  const none = isKeyword(value, "none");
  const among = (name: SetField, values: Reading<string[]>): Reading<Criterion> =>
    map(values, (found) => ({ kind: "in", field: name, values: found }));
  const chosen = (): Reading<string[]> => {
    const choices = builtInChoices(field, vocabulary);
    const named = choices.map((choice) => ({ ...choice, value: textOf(choice.value) }));
    return readChoice(fieldNames[field](), text, named);
  };

  switch (field) {
    case "project":
    case "status":
    case "category":
    case "archived":
    case "blocked":
      return among(field, chosen());
    case "priority": {
      const levels: string[] = Priority.options;
      const within = (bounds: string[]): string[] =>
        levels.filter((_, at) =>
          bounds.some((each) => satisfies(at - levels.indexOf(each), operator)),
        );
      return among(field, map(chosen(), within));
    }
    case "assignee":
    case "creator":
      return none ? ok({ kind: "empty", field }) : among(field, readPeople(value, vocabulary));
    case "label":
      return none ? ok({ kind: "empty", field }) : among(field, readLabel(text, vocabulary));
    case "cycle":
      return none ? ok({ kind: "empty", field }) : among(field, readCycles(text, vocabulary));
    case "key": {
      const key = TaskKey.safeParse(narrow(text).toUpperCase()).data;
      return among(field, key ? ok([key]) : err({ message: say.notAKey() }));
    }
    case "parent": {
      if (none) return ok({ kind: "empty", field });
      const ref = TaskKey.safeParse(narrow(text).toUpperCase()).data ?? TaskId.safeParse(text).data;
      return among(field, ref ? ok([ref]) : err({ message: say.notAKey() }));
    }
    case "estimate":
      if (none) return ok({ kind: "empty", field });
      return map(readNumber(value), (size) => ({ kind: "estimate", operator, size }));
    case "title":
      return ok({ kind: "text", within: written === "=" ? "whole title" : "title", text });
    case "due":
      if (none) return ok({ kind: "empty", field });
      return map(readDay(value, vocabulary), (day) => ({ kind: "due", operator, day }));
    case "completed":
    case "created":
    case "updated":
      if (none) return ok(field === "completed" ? { kind: "empty", field } : NEVER);
      return map(readPeriod(value, vocabulary), (period) => during(field, operator, period));
    default:
      return assertNever(field);
  }
}

function readLabel(text: string, { labels }: Vocabulary): Reading<string[]> {
  const names = labels.map(({ name }) => name);
  const found = names.filter((name) => labelKey(name) === labelKey(text));
  if (found.length > 0) return ok(found);
  const message = say.unknownValue(fieldNames.label(), text);
  return err({ ...unknownName(message, text, names), tolerated: true });
}

/** A day in the reader's time zone, or one millisecond. */
function readPeriod(value: FilterValue, vocabulary: Vocabulary): Reading<[number, number]> {
  const moment = Date.parse(Moment.safeParse(value).data ?? "");
  if (!Number.isNaN(moment)) return ok([moment, moment + 1]);
  return map(readDay(value, vocabulary), (day) => boundsOfDay(day, vocabulary.timeZone ?? "UTC"));
}

function during(
  field: "created" | "updated" | "completed",
  operator: Comparison | "=",
  [start, end]: [number, number],
): Criterion {
  const from = (time: number): Criterion => ({ kind: "time", field, operator: ">=", time });
  const until = (time: number): Criterion => ({ kind: "time", field, operator: "<", time });
  return {
    "<": until(start),
    "<=": until(end),
    "=": combineCriteria("and", [from(start), until(end)]),
    ">=": from(start),
    ">": from(end),
  }[operator];
}
