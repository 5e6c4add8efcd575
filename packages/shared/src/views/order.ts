import * as z from "zod";
import { kindOf } from "../fields/registry.ts";
import { say } from "../filters/messages.ts";
import type { Testable } from "../filters/predicate.ts";
import { customKey, isCustomField, type CustomFieldName } from "../filters/tree.ts";
import { customFieldsOf } from "../filters/vocabulary.ts";
import type { Project } from "../projects/schema.ts";
import { Priority } from "../tasks/schema.ts";
import type { Direction } from "../values/page.ts";
import { compareSortKeys, compareText, sortText } from "../values/text.ts";

/** One of `builtIn`, or a custom field such as `fields.points`. */
export function orCustomField<Names extends z.ZodEnum>(
  builtIn: Names,
): z.ZodUnion<[Names, z.ZodTemplateLiteral<CustomFieldName>]> {
  const custom = z.templateLiteral(["fields.", z.string().regex(/^\w{1,48}$/)]);
  return z.union([builtIn, custom], { error: () => say.oneOfOrCustom(builtIn.options.join(", ")) });
}

/** The orders that every project has. */
export const BuiltInSort = z.enum([
  "manual",
  "priority",
  "due",
  "estimate",
  "created",
  "updated",
  "title",
]);
export type BuiltInSort = z.infer<typeof BuiltInSort>;

export const TaskSort = orCustomField(BuiltInSort);
export type TaskSort = z.infer<typeof TaskSort>;

export interface TaskOrder {
  sort: TaskSort;
  order: Direction;
}

type SortValue = (task: Testable) => string | number | null;

const BUILT_IN: Record<BuiltInSort, SortValue> = {
  manual: (task) => task.rank,
  priority: (task) => Priority.options.indexOf(task.priority),
  due: (task) => task.due,
  estimate: (task) => task.estimate,
  created: (task) => task.createdAt,
  updated: (task) => task.updatedAt,
  title: (task) => sortText(task.title),
};

function customValue(key: string, projects: readonly Project[]): SortValue {
  const fields = new Map(
    customFieldsOf({ projects }, key).map((each) => [each.project, each.field]),
  );
  return (task) => {
    const [field, value] = [fields.get(task.project), task.fields[key]];
    return field && value !== undefined ? kindOf(field).sortKey(value, field) : null;
  };
}

/** Orders tasks as the server's pages do: ties by id, and tasks with no value last. */
export function compareTasks(
  { sort, order }: TaskOrder,
  projects: readonly Project[],
): (a: Testable, b: Testable) => number {
  const sign = order === "asc" ? 1 : -1;
  const valueOf = isCustomField(sort) ? customValue(customKey(sort), projects) : BUILT_IN[sort];
  return (a, b) => {
    const [left, right] = [valueOf(a), valueOf(b)];
    if ((left === null) !== (right === null)) return left === null ? 1 : -1;
    return sign * (compareSortKeys(left ?? 0, right ?? 0) || compareText(a.id, b.id));
  };
}
