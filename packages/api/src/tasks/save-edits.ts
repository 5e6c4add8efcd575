import type { diffTask, Project, Task } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { oneStatement } from "../core/one-statement.ts";
import type { Scope } from "../core/scope.ts";
import { storeValues } from "../fields/store-values.ts";
import { indexTasks } from "../search/index-text.ts";
import type { Change } from "../write/work.ts";
import { summarize } from "./present.ts";
import { columnsOf, saveLabels, type LabelEdit } from "./store-task.ts";
import { updateRows, type RowChanges } from "./write-rows.ts";

/** A change to one locked task that has passed every rule, and is not yet stored. */
export interface Edit {
  project: Project;
  before: Task;
  task: Task;
  changes: NonNullable<ReturnType<typeof diffTask>>;
  labels: LabelEdit;
  /** The columns that a task does not show, such as the id of its assignee. */
  references: Pick<RowChanges, "assigneeId">;
}

/** Stores edits of different tasks, and records their events. */
export async function saveEdits(work: Change, edits: readonly Edit[]): Promise<void> {
  await storeEdits(work, edits);
  for (const edit of edits) recordEdit(work, edit);
}

/** Stores edits of different tasks, in the same few statements however many they are. */
export async function storeEdits(scope: Scope, edits: readonly Edit[]): Promise<void> {
  const one = oneStatement(scope);
  await updateRows(
    one.scope,
    edits.map((edit) => ({ id: edit.task.id, ...changedColumns(edit) })),
  );
  await saveLabels(
    one.scope,
    edits.map(({ labels }) => labels),
  );
  await storeValues(
    one.scope,
    edits.map((edit) => ({ ...edit, keys: changedFields(edit) })),
  );
  await indexTasks(one.scope, edits);
  await one.send();
}

/** Records the event of an edit. */
export function recordEdit(work: Change, edit: Edit): void {
  const { project, task, changes } = edit;
  const keys = changedFields(edit);
  const units = Object.fromEntries(
    project.fields
      .filter(({ key }) => keys.includes(key))
      .map(({ key, type, currency }) => [key, { type, currency }]),
  );
  work.record({ type: "task.updated", data: { task: summarize(task), ...changes, units } });
}

function changedFields({ changes: { after } }: Edit): string[] {
  return Object.keys({ ...after.fields, ...after.invalidFields });
}

function changedColumns({ project, before, task, references }: Edit): RowChanges {
  const old = new Map(Object.entries(columnsOf(before, project)));
  const changed = Object.entries(columnsOf(task, project)).filter(
    ([name, value]) => !isDeepStrictEqual(value, old.get(name)),
  );
  return { ...Object.fromEntries(changed), ...references, version: task.version };
}
