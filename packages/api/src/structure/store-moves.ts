import { assertDefined } from "@taskloom/kit";
import { diffTask, TaskKey, type Project, type Task } from "@taskloom/shared";
import { storeValues } from "../fields/store-values.ts";
import { summarize } from "../tasks/present.ts";
import { columnsOf } from "../tasks/store-task.ts";
import { updateRows } from "../tasks/write-rows.ts";
import type { Work } from "../write/work.ts";
import { addAliases } from "./aliases.ts";
import { storeCarried } from "./carry-values.ts";
import type { Arrival } from "./plan-move.ts";

/** An arrival with its new number, and the task once it has all that its new project requires. */
export interface Move extends Arrival {
  number: number;
  task: Task;
}

/**
 * Stores locked tasks in `project`, parents first, and records their moves. It takes the same few
 * statements however many they are.
 */
export async function storeMoves(
  work: Work,
  project: Project,
  given: readonly Move[],
): Promise<Task[]> {
  const moves = rekey(project, given);
  const rows = moves.map(({ task, number }) => ({
    ...columnsOf(task, project),
    id: task.id,
    projectId: project.id,
    number,
    version: task.version,
  }));
  const left = moves.map(({ before }) => ({ taskId: before.id, key: before.key, external: false }));
  const regained = moves
    .filter(({ before, task }) => before.formerKeys.includes(task.key))
    .map(({ task }) => ({ taskId: task.id, key: task.key }));
  const carried = moves.map(({ values }) => values);
  const added = moves.map(({ after: brought, task }) => {
    const changed = diffTask(brought, task)?.after;
    return { project, task, keys: Object.keys({ ...changed?.fields, ...changed?.invalidFields }) };
  });

  await updateRows(work, rows);
  await addAliases(work, left);
  if (regained.length > 0) {
    await work.db.$executeRaw`
      DELETE FROM task_alias WHERE workspace_id = ${work.workspaceId}::uuid AND (task_id, key) IN (
        SELECT * FROM jsonb_to_recordset(${JSON.stringify(regained)}::jsonb) AS own("taskId" uuid, key text)
      )`;
  }
  await storeCarried(work, carried);
  await storeValues(work, added);
  for (const move of moves) announce(work, project, move);
  return moves.map(({ task }) => task);
}

/** Gives each task its new key. That its parent has one too is no change of its own. */
function rekey(project: Project, moves: readonly Move[]): Move[] {
  const keys = new Map<string | null, TaskKey>();
  return moves.map((move) => {
    const { before, task } = move;
    const key = TaskKey.decode(`${project.key}-${move.number}`);
    keys.set(task.id, key);
    const parent = keys.get(task.parentId) ?? task.parent;
    const formerKeys = [...new Set([...before.formerKeys, before.key])]
      .filter((each) => each !== key)
      .sort();
    return {
      ...move,
      before: { ...before, parent },
      task: { ...task, parent, key, formerKeys, version: before.version + 1 },
    };
  });
}

function announce(work: Work, project: Project, { before, task, values }: Move): void {
  const changes = diffTask(before, task);
  assertDefined(changes, "A move changes the key");
  const fields = [...values.parked, ...values.placed].map(({ field }) => field);
  const units = Object.fromEntries(
    [...project.fields, ...fields]
      .filter(({ key }) => Object.hasOwn(changes.after.fields ?? {}, key))
      .map(({ key, type, currency }) => [key, { type, currency }]),
  );
  work.record({ type: "task.updated", data: { task: summarize(task), ...changes, units } });
}
