import type { Prisma } from "@taskloom/db";
import { groupBy, isDefined } from "@taskloom/kit";
import type { diffTask, Project, Task } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import { storeManyValues } from "../fields/store-values.ts";
import { indexTask } from "../search/index-text.ts";
import type { Change } from "../write/work.ts";
import { summarize } from "./present.ts";
import { columnsOf, saveLabels, type LabelEdit } from "./store-task.ts";

/** A change to one locked task that has passed every rule, and is not yet stored. */
export interface Edit {
  project: Project;
  before: Task;
  task: Task;
  changes: NonNullable<ReturnType<typeof diffTask>>;
  labels: LabelEdit;
  /** The columns that a task does not show, such as the id of its assignee. */
  references: Prisma.TaskUncheckedUpdateManyInput;
}

/** Stores edits and records their events. Tasks that change alike share their statements. */
export async function saveEdits(work: Change, edits: readonly Edit[]): Promise<void> {
  const { db, workspaceId } = work;
  const rows = edits.map((edit) => ({ id: edit.task.id, data: changedColumns(edit) }));
  for (const alike of Object.values(groupBy(rows, ({ data }) => JSON.stringify(data))).filter(
    isDefined,
  )) {
    await db.task.updateMany({
      where: { workspaceId, id: { in: alike.map(({ id }) => id) } },
      data: { ...alike[0]?.data, version: { increment: 1 } },
    });
  }
  await saveLabels(
    work,
    edits.map(({ labels }) => labels),
  );
  await storeManyValues(
    work,
    edits.map((edit) => ({ ...edit, keys: changedFields(edit) })),
  );

  for (const edit of edits) {
    const { project, before, task, changes } = edit;
    await indexTask(work, task, before);
    const keys = changedFields(edit);
    const units = Object.fromEntries(
      project.fields
        .filter(({ key }) => keys.includes(key))
        .map(({ key, type, currency }) => [key, { type, currency }]),
    );
    work.record({ type: "task.updated", data: { task: summarize(task), ...changes, units } });
  }
}

function changedFields({ changes: { after } }: Edit): string[] {
  return Object.keys({ ...after.fields, ...after.invalidFields });
}

function changedColumns({ project, before, task, references }: Edit): Edit["references"] {
  const old = new Map(Object.entries(columnsOf(before, project)));
  const changed = Object.entries(columnsOf(task, project)).filter(
    ([name, value]) => !isDeepStrictEqual(value, old.get(name)),
  );
  return { ...Object.fromEntries(changed), ...references };
}
