import type { TaskRow } from "@taskloom/db";
import { assertDefined, ok } from "@taskloom/kit";
import {
  labelKey,
  personRef,
  repeatsOn,
  sortText,
  type DraftTask,
  type Project,
  type Recurrence,
  type Task,
  type TaskPatch,
} from "@taskloom/shared";
import { store } from "../core/one-statement.ts";
import type { Outcome } from "../core/outcome.ts";
import { readAhead } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import { ensureLabels, labelsNamed } from "../labels/create-label.ts";
import { findPerson, peopleNamed } from "../members/find-person.ts";
import { projectsNamed } from "../projects/find-projects.ts";
import type { Change } from "../write/work.ts";

/** The columns that hold a task's own values. */
export type Columns = Pick<
  TaskRow,
  | "title"
  | "titleKey"
  | "description"
  | "statusId"
  | "priority"
  | "due"
  | "repeatsOn"
  | "cycle"
  | "estimate"
  | "parentId"
  | "rank"
  | "archived"
  | "updatedAt"
  | "completedAt"
> & { recurrence: Recurrence | null };

/** A task as its row holds it. */
export function columnsOf(task: DraftTask, project: Project): Columns {
  const status = project.statuses.find(({ key }) => key === task.status);
  assertDefined(status, "The task rules allow only the project's own statuses");
  const repeatDay = repeatsOn(task, project.timeZone);
  return {
    title: task.title,
    titleKey: sortText(task.title),
    description: task.description,
    statusId: status.id,
    priority: task.priority,
    due: task.due === null ? null : new Date(task.due),
    recurrence: task.recurrence,
    repeatsOn: repeatDay && new Date(repeatDay),
    cycle: task.cycle,
    estimate: task.estimate,
    parentId: task.parentId,
    rank: task.rank,
    archived: task.archived,
    updatedAt: new Date(task.updatedAt),
    completedAt: task.completedAt === null ? null : new Date(task.completedAt),
  };
}

/** Reads `projects` and the people and labels that `patches` name at once, if `scope` has a memory. */
export function readNames(
  scope: Scope,
  projects: readonly string[],
  patches: readonly TaskPatch[],
): Promise<void> {
  const people = patches.flatMap(({ assignee }) => assignee ?? []);
  const labels = patches.flatMap((patch) => [...(patch.labels ?? []), ...(patch.addLabels ?? [])]);
  return readAhead(scope, [
    projectsNamed(scope, projects),
    peopleNamed(scope, people),
    labelsNamed(scope, labels),
  ]);
}

/** The assignee as it is stored, and as the API names them. */
export async function resolveAssignee(
  work: Change,
  ref: string | null,
): Promise<Outcome<{ id: string | null; ref: string | null }>> {
  if (ref === null) return ok({ id: null, ref });
  const person = await findPerson(work, ref, ["assignee"]);
  return person.ok ? ok({ id: person.value.id, ref: personRef(person.value) }) : person;
}

/** How the labels of one task change. */
export interface LabelEdit {
  taskId: string;
  /** Those that it ends with, in their own spelling. */
  names: string[];
  addedIds: string[];
  removedKeys: string[];
}

/** What it takes to go from the labels of `before` to `names`. Those that are new are made. */
export async function planLabels(
  work: Change,
  before: Pick<Task, "id" | "labels">,
  names: string[],
): Promise<LabelEdit> {
  const missing = names.filter((name) => !before.labels.includes(name));
  const added = await ensureLabels(work, missing);
  const spelling = new Map(added.map(({ name }) => [labelKey(name), name]));
  return {
    taskId: before.id,
    names: names.map((name) => spelling.get(labelKey(name)) ?? name),
    addedIds: added.map(({ id }) => id),
    removedKeys: before.labels.filter((name) => !names.includes(name)).map(labelKey),
  };
}

/** Stores the label changes of any number of tasks, in two statements at most. */
export async function saveLabels(scope: Scope, edits: readonly LabelEdit[]): Promise<void> {
  const { db, workspaceId } = scope;
  const pairs = (side: "addedIds" | "removedKeys"): Sql => sql`unnest(
    ${edits.flatMap((edit) => edit[side].map(() => edit.taskId))}::uuid[],
    ${edits.flatMap((edit) => edit[side])}::text[]
  ) AS given(task_id, label)`;

  if (edits.some(({ removedKeys }) => removedKeys.length > 0)) {
    await db.$executeRaw`
      DELETE FROM task_label tl USING ${pairs("removedKeys")}, label l
      WHERE l.workspace_id = ${workspaceId}::uuid AND l.name_key = given.label
        AND tl.workspace_id = l.workspace_id AND tl.task_id = given.task_id AND tl.label_id = l.id`;
  }
  if (edits.some(({ addedIds }) => addedIds.length > 0)) {
    await store(
      scope,
      sql`
      INSERT INTO task_label (workspace_id, task_id, label_id)
      SELECT ${workspaceId}::uuid, task_id, label::uuid FROM ${pairs("addedIds")}
      ON CONFLICT DO NOTHING`,
    );
  }
}
