import { combine, map, mapErr, type Result } from "@taskloom/kit";
import * as z from "zod";
import { cycleKey } from "../cycles/rules.ts";
import { CycleNumber } from "../cycles/schema.ts";
import { testEverywhere } from "../filters/bind-custom.ts";
import { bindFilter } from "../filters/bind.ts";
import { combineCriteria, type Criterion } from "../filters/criterion.ts";
import { TimeZone } from "../filters/days.ts";
import { describeProblem, parseFilter } from "../filters/parse.ts";
import { judge, type Testable, type Verdict } from "../filters/predicate.ts";
import { allOf, customKey, isCustomField, leavesOf, type Filter } from "../filters/tree.ts";
import { projectsOf, type Vocabulary } from "../filters/vocabulary.ts";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { failure, type Failure, type Issue } from "../validation/failure.ts";
import { text } from "../values/text.ts";
import { orCustomField } from "./order.ts";

/** The groupings that every project has. */
export const BuiltInGrouping = z.enum([
  "status",
  "category",
  "priority",
  "assignee",
  "label",
  "cycle",
  "project",
]);
export type BuiltInGrouping = z.infer<typeof BuiltInGrouping>;

export const TaskGrouping = orCustomField(BuiltInGrouping);
export type TaskGrouping = z.infer<typeof TaskGrouping>;

/** A value as tasks hold it, or one item of a list. Null is the group of tasks that have none. */
export const GroupValue = z.union([text(LIMITS.fieldText), z.number(), z.boolean()]).nullable();
export type GroupValue = z.infer<typeof GroupValue>;

export const TaskGroup = z.strictObject({ by: TaskGrouping, value: GroupValue });
export type TaskGroup = z.infer<typeof TaskGroup>;

/** Which tasks a list or a count is about. All of its parts must hold. */
export const TaskScope = z.strictObject({
  project: ProjectKey.optional(),
  /** In the filter language. */
  q: text(LIMITS.filter).default(""),
  /** The filters that a screen adds, such as `assignee:me`. An unknown name here matches nothing. */
  within: z.array(text(LIMITS.filter)).max(LIMITS.filtersWithin).default([]),
  /** One column of a board, or one section of a list. */
  group: TaskGroup.optional(),
  /** Decides which day `today` is, and when a day starts. */
  timeZone: TimeZone.default("UTC"),
  /** Adds archived tasks. So does a filter that tests `archived`. */
  archived: z.boolean().default(false),
  /** The trash, and nothing else. */
  trashed: z.boolean().default(false),
});
export type TaskScope = z.infer<typeof TaskScope>;

/** `q` and `within` as one filter. With a vocabulary, the names in `q` must exist. */
export function filterOfScope(scope: TaskScope, vocabulary?: Vocabulary): Result<Filter, Failure> {
  const read = (filter: string, path: Issue["path"], names?: Vocabulary) =>
    mapErr(parseFilter(filter, names), (problem) =>
      failure("invalid", describeProblem(filter, problem), path),
    );
  const within = scope.within.map((filter, index) => read(filter, ["within", index]));
  return map(combine([read(scope.q, ["q"], vocabulary), ...within]), allOf);
}

/** What a scope asks of a task, but for its project and the trash. */
export function bindScope(scope: TaskScope, names: Vocabulary): Result<Criterion, Failure> {
  const { project, timeZone, group } = scope;
  const vocabulary = { ...names, project, timeZone, now: names.now ?? new Date() };
  return map(filterOfScope(scope, vocabulary), (filter) => {
    const asked = leavesOf(filter).some(
      (leaf) => leaf.kind === "term" && leaf.field === "archived",
    );
    const criteria = [bindFilter(filter, vocabulary)];
    if (group) criteria.push(bindGroup(group, vocabulary));
    if (!(scope.archived || scope.trashed || asked)) {
      criteria.push({ kind: "in", field: "archived", values: ["false"] });
    }
    return combineCriteria("and", criteria);
  });
}

function bindGroup({ by, value }: TaskGroup, vocabulary: Vocabulary): Criterion {
  if (isCustomField(by)) {
    return value === null
      ? { kind: "not", item: testEverywhere(customKey(by), { kind: "present" }, vocabulary) }
      : testEverywhere(customKey(by), { kind: "is", value }, vocabulary);
  }
  if (value === null && (by === "assignee" || by === "label" || by === "cycle")) {
    return { kind: "empty", field: by };
  }
  if (by === "cycle") {
    const number = CycleNumber.safeParse(value).data;
    const values = number ? projectsOf(vocabulary).map(({ key }) => cycleKey(key, number)) : [];
    return { kind: "in", field: by, values };
  }
  return { kind: "in", field: by, values: typeof value === "string" ? [value] : [] };
}

/**
 * Whether the server would list a task under `scope`, which lets an event move a task into a view.
 * A scope that the server would refuse holds no task.
 */
export function inScope(scope: TaskScope, vocabulary: Vocabulary): (task: Testable) => Verdict {
  const criterion = bindScope(scope, vocabulary);
  return (task) =>
    criterion.ok &&
    task.project === (scope.project ?? task.project) &&
    (task.trashedAt !== null) === scope.trashed
      ? judge(criterion.value, task)
      : "no";
}
