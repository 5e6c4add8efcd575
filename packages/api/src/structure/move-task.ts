import { assertDefined, err, ok } from "@taskloom/kit";
import {
  applyPatch,
  fieldsLacking,
  invalidValues,
  LIMITS,
  messages,
  type FieldValues,
  type MoveTask,
  type Project,
  type Task,
  type TaskPatch,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { resolveFields } from "../fields/store-values.ts";
import { findProject } from "../projects/find-projects.ts";
import { takeNumbers } from "../projects/take-numbers.ts";
import { checkVersion } from "../tasks/check-version.ts";
import { lockTask } from "../tasks/find-task.ts";
import { changeTask } from "../tasks/update-task.ts";
import type { Work } from "../write/work.ts";
import { lockGraph } from "./lock-graph.ts";
import { say } from "./messages.ts";
import { familyOf, planMove } from "./plan-move.ts";
import { storeMoves, type Move } from "./store-moves.ts";

/** Moves a task to another project, where it gets the next number. Its old key still leads to it. */
export async function moveTask(work: Work, input: MoveTask): Promise<Outcome<Task>> {
  const { db, workspaceId } = work;
  const patch = { status: input.status, fields: input.fields };
  await lockGraph(work);
  const found = await lockTask(work, input.task);
  if (!found.ok) return found;
  const current = await checkVersion(work, found.value, input.version);
  if (!current.ok) return current;
  const project = await findProject(work, input.project);
  if (!project.ok) return project;
  const target = project.value;
  if (target.key === found.value.project) return changeTask(work, target, found.value, patch);

  const ids = [found.value.id, ...(input.subtasks ? await familyOf(work, found.value) : [])];
  if (ids.length > LIMITS.bulk) {
    return refuse("invalid", say.tooManyToMove(LIMITS.bulk), ["subtasks"]);
  }
  await db.$executeRaw`
    SELECT FROM task WHERE workspace_id = ${workspaceId}::uuid AND id = ANY(${ids}::uuid[])
    ORDER BY id FOR UPDATE`;
  const nextNumber = await takeNumbers(
    work,
    ids.map(() => target),
  );

  const moves: Move[] = [];
  for (const arrival of await planMove(work, ids, target)) {
    const root = moves[0]?.task;
    const task = await settle(work, target, arrival.after, root ? {} : patch, root?.fields);
    if (!task.ok) return task;
    moves.push({ ...arrival, number: nextNumber(target), task: task.value });
  }
  const [task] = await storeMoves(work, target, moves);
  assertDefined(task, "The task that is named moves first");
  return ok(task);
}

/** Gives a task what `target` requires: from the request, its moved parent, or else a default. */
async function settle(
  work: Work,
  target: Project,
  task: Task,
  { status = task.status, fields }: Pick<TaskPatch, "status" | "fields">,
  inherited?: FieldValues,
): Promise<Outcome<Task>> {
  const missing = fieldsLacking(target, { ...task, status });
  const fallbacks = Object.fromEntries(
    missing.map((field) => [field.key, inherited?.[field.key] ?? field.default]),
  );
  const given = { ...fallbacks, ...fields };
  const issues = missing
    .filter(({ key }) => (given[key] ?? null) === null)
    .map(({ key, name }) => ({
      path: ["fields", key],
      message: inherited ? say.subtaskNeeds(task.key, name) : messages.required(),
    }));
  if (issues.length > 0) return err(invalidValues(issues));

  const checked = await resolveFields(work, target, { status, fields: given }, { task });
  return checked.ok
    ? applyPatch(task, { status, fields: checked.value }, { project: target, now: work.now })
    : checked;
}
