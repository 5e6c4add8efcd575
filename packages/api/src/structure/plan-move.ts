import { ok } from "@taskloom/kit";
import {
  arriveIn,
  fieldsLacking,
  LIMITS,
  type FieldValues,
  type MovePreview,
  type PreviewMove,
  type Project,
  type Task,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { findProject } from "../projects/find-projects.ts";
import { findTask } from "../tasks/find-task.ts";
import { selectTasks } from "../tasks/present.ts";
import { planValues, type Carried } from "./carry-values.ts";

/** One task of a move: as it is, and as it would arrive with only what it brings. */
export interface Arrival {
  before: Task;
  after: Task;
  values: Carried;
}

/** The sub-tasks in the project of `task`, parents first. It gives up just past a move's limit. */
export async function familyOf({ db, workspaceId }: Scope, task: Task): Promise<string[]> {
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const rows = await db.$queryRaw<{ id: string }[]>`
    WITH RECURSIVE family AS (
      SELECT id, project_id, number, 0 AS level FROM task WHERE ${here} AND id = ${task.id}::uuid
      UNION ALL
      SELECT t.id, t.project_id, t.number, level + 1 FROM family JOIN task t ON t.parent_id = family.id
      WHERE t.${here} AND t.project_id = family.project_id AND t.trashed_at IS NULL
    )
    SELECT id::text FROM (SELECT * FROM family WHERE level > 0 LIMIT ${LIMITS.bulk}) found
    ORDER BY level, number`;
  return rows.map(({ id }) => id);
}

/** How each of these tasks would arrive in `target`, in the order given. It writes nothing. */
export async function planMove(scope: Scope, ids: string[], target: Project): Promise<Arrival[]> {
  const rows = sql`
    SELECT * FROM task WHERE workspace_id = ${scope.workspaceId}::uuid AND id = ANY(${ids}::uuid[])`;
  const tasks = await scope.db.$queryRaw<Task[]>`
    ${selectTasks(scope, "task", rows)} ORDER BY array_position(${ids}::uuid[], t.id)`;
  const valuesOf = await planValues(scope, ids, target);

  return tasks.map((before) => {
    const values = valuesOf(before.id);
    const [fields, invalidFields]: [FieldValues, FieldValues] = [{}, {}];
    for (const { field, original, value } of values.placed) {
      if (field.trashedAt) continue;
      if (value === null) invalidFields[field.key] = original.value;
      else fields[field.key] = value;
    }
    return { before, values, after: { ...arriveIn(target, before), fields, invalidFields } };
  });
}

/** What a move would do, so that a screen can ask for all that it needs beforehand. */
export async function previewMove(scope: Scope, input: PreviewMove): Promise<Outcome<MovePreview>> {
  const task = await findTask(scope, input.task);
  if (!task.ok) return task;
  const target = await findProject(scope, input.project);
  if (!target.ok) return target;

  const family = await familyOf(scope, task.value);
  const ids = [task.value.id, ...(input.subtasks ? family : [])];
  const arrivals = await planMove(scope, ids, target.value);
  const [own] = arrivals;
  const needed = arrivals.flatMap(({ after }) => fieldsLacking(target.value, after));
  const left = new Set(
    own?.values.parked.filter(({ wasParked }) => !wasParked).map(({ field }) => field.key),
  );
  return ok({
    status: arriveIn(target.value, task.value).status,
    subtasks: family.length,
    needs: target.value.fields
      .filter((field) => needed.includes(field) && own?.after.fields[field.key] === undefined)
      .map(({ key }) => key),
    leaves: Object.keys({ ...task.value.fields, ...task.value.invalidFields }).filter((key) =>
      left.has(key),
    ),
  });
}
