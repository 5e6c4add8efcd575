import { assertDefined, err, ok, omit, type Result } from "@taskloom/kit";
import { FieldValue, type Field, type FieldChanges, type FieldValues } from "../fields/schema.ts";
import { labelKey } from "../labels/schema.ts";
import { LIMITS } from "../limits.ts";
import type { Project } from "../projects/schema.ts";
import { patchRecurrence } from "../recurrence/rules.ts";
import { OPEN_CATEGORIES, type Status } from "../statuses/schema.ts";
import { failure, invalidValues, type Failure } from "../validation/failure.ts";
import { messages } from "../validation/messages.ts";
import type { CalendarDate } from "../values/dates.ts";
import { TaskId } from "../values/ids.ts";
import { compareText } from "../values/text.ts";
import { rankAt } from "./rank.ts";
import { TaskChanges, TaskKey, type CreateTask, type Task, type TaskPatch } from "./schema.ts";

// The server runs these rules to decide what to store. The browser runs the same ones to show
// an edit before the server has answered.

/** A task that has no key yet: only the server can number it. */
export type DraftTask = Omit<Task, "key">;

type Editable = Omit<DraftTask, "description"> & { description?: string };

interface Circumstances {
  project: Pick<Project, "key" | "statuses" | "timeZone">;
  now: Date;
}

/** Where a new task starts: the project's first status that is to do, or else its first. */
export function defaultStatus(project: Pick<Project, "statuses">): Status {
  const status =
    project.statuses.find(({ category }) => category === "unstarted") ?? project.statuses[0];
  assertDefined(status, "A project always has a status");
  return status;
}

/** The task that `input` makes. */
export function draftTask(
  input: CreateTask & { id: TaskId },
  { project, now, creator }: Circumstances & { creator: string | null },
): Result<DraftTask, Failure> {
  const status = defaultStatus(project);
  const blank: DraftTask = {
    id: input.id,
    formerKeys: [],
    project: project.key,
    title: input.title,
    description: "",
    status: status.key,
    statusCategory: status.category,
    priority: "none",
    assignee: null,
    creator,
    labels: [],
    due: null,
    recurrence: null,
    cycle: null,
    estimate: null,
    parent: null,
    parentId: null,
    subtasks: { done: 0, total: 0 },
    blocked: false,
    fields: {},
    invalidFields: {},
    rank: rankAt(now),
    archived: false,
    version: 1,
    createdAt: now.toISOString(),
    updatedAt: now.toISOString(),
    completedAt: null,
    trashedAt: null,
  };
  return applyPatch(blank, input, { project, now });
}

/**
 * `task` after `patch`, whose `fields` have passed `checkTaskFields`. The version stays: it counts
 * what the server has stored.
 */
export function applyPatch<T extends Editable>(
  task: T,
  patch: TaskPatch,
  { project, now }: Circumstances,
): Result<T, Failure> {
  const status = project.statuses.find(({ key }) => key === (patch.status ?? task.status));
  if (!status) {
    const keys = project.statuses.map(({ key }) => key);
    return err(invalidValues([{ path: ["status"], message: messages.oneOf(keys) }]));
  }
  const labels = patchLabels(task.labels, patch);
  if (labels.length > LIMITS.labelsPerTask) {
    return err(failure("invalid", messages.tooMany(LIMITS.labelsPerTask), ["addLabels"]));
  }
  return ok({
    ...task,
    ...(patch.description !== undefined && { description: patch.description ?? "" }),
    title: patch.title ?? task.title,
    status: status.key,
    statusCategory: status.category,
    priority: patch.priority === undefined ? task.priority : (patch.priority ?? "none"),
    assignee: patch.assignee === undefined ? task.assignee : patch.assignee,
    labels,
    due: patch.due === undefined ? task.due : patch.due,
    ...patchRecurrence(task, patch, { now, timeZone: project.timeZone }),
    cycle: patch.cycle === undefined ? task.cycle : patch.cycle,
    estimate: patch.estimate === undefined ? task.estimate : patch.estimate,
    ...(patch.parent !== undefined && nameParent(patch.parent)),
    ...(patch.fields && patchFields(task, patch.fields)),
    rank: patch.rank ?? task.rank,
    archived: patch.archived ?? task.archived,
    updatedAt: now.toISOString(),
    completedAt: status.category === "completed" ? (task.completedAt ?? now.toISOString()) : null,
  });
}

/** A request names a parent in one of two ways. Whoever holds that task fills in the other. */
function nameParent(ref: string | null): Pick<Task, "parent" | "parentId"> {
  return {
    parent: TaskKey.safeParse(ref?.toUpperCase()).data ?? null,
    parentId: TaskId.safeParse(ref).data ?? null,
  };
}

function patchFields(
  task: Editable,
  changes: Record<string, unknown>,
): Pick<Task, "fields" | "invalidFields"> {
  const named = Object.keys(changes).filter((key) => changes[key] !== undefined);
  const fields: FieldValues = omit(task.fields, named);
  for (const key of named) {
    const value = FieldValue.safeParse(changes[key]).data;
    if (value !== undefined) fields[key] = value;
  }
  return { fields, invalidFields: omit(task.invalidFields, named) };
}

/** The fields that `task` lacks and would need in order to enter `status`. */
export function fieldsNeededFor(
  project: Pick<Project, "fields">,
  task: Pick<Task, "status" | "fields">,
  status: string,
): Field[] {
  if (status === task.status) return [];
  return project.fields.filter(
    ({ key, requiredIn }) => requiredIn.includes(status) && task.fields[key] === undefined,
  );
}

function patchLabels(current: readonly string[], patch: TaskPatch): string[] {
  const names = new Map<string, string>();
  const spelling = new Map(current.map((name) => [labelKey(name), name]));
  const kept = patch.labels === undefined ? current : (patch.labels ?? []);
  for (const name of [...kept, ...(patch.addLabels ?? [])]) {
    const key = labelKey(name);
    if (!names.has(key)) names.set(key, spelling.get(key) ?? name);
  }
  for (const name of patch.removeLabels ?? []) names.delete(labelKey(name));
  return sortLabels([...names.values()]);
}

/** Label names in the order in which a task lists them. */
export function sortLabels(names: readonly string[]): string[] {
  return names.toSorted((a, b) => compareText(labelKey(a), labelKey(b)));
}

type Compared = DraftTask & Partial<Pick<Task, "key">>;

/** The values that differ between two states of a task, or null if none does. */
export function diffTask(
  before: Compared,
  after: Compared,
): { before: TaskChanges; after: TaskChanges } | null {
  const changed = TaskChanges.keyof().options.filter((name) =>
    name === "fields" || name === "invalidFields"
      ? changedKeys(before[name], after[name]).length > 0
      : differ(before[name], after[name]),
  );
  if (changed.length === 0) return null;

  function valueOf(task: Compared, name: (typeof changed)[number]): unknown {
    if (name !== "fields" && name !== "invalidFields") return task[name];
    const keys = changedKeys(before[name], after[name]);
    return Object.fromEntries(
      keys.map((key) => [key, task[name][key] ?? null]),
    ) satisfies FieldChanges;
  }
  const valuesOf = (task: Compared): TaskChanges =>
    Object.fromEntries(changed.map((name) => [name, valueOf(task, name)]));
  return { before: valuesOf(before), after: valuesOf(after) };
}

function differ(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

function changedKeys(a: FieldValues, b: FieldValues): string[] {
  return Object.keys({ ...a, ...b }).filter((key) => differ(a[key], b[key]));
}

/** Whether `task` is still to do after its due date. */
export function isOverdue(
  task: Pick<Task, "due" | "statusCategory">,
  today: CalendarDate,
): boolean {
  return task.due !== null && task.due < today && OPEN_CATEGORIES.includes(task.statusCategory);
}
