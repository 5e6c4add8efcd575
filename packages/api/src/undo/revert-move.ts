import { assertDefined, ok, unwrapOrThrow } from "@taskloom/kit";
import { applyPatch, type Task, type TaskId } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { holdCycle } from "../cycles/find-cycles.ts";
import { findProject } from "../projects/find-projects.ts";
import { planMove } from "../structure/plan-move.ts";
import { storeMoves, type Move } from "../structure/store-moves.ts";
import type { Work } from "../write/work.ts";
import type { Reversal } from "./revert-edits.ts";

/**
 * Takes the tasks of one move, parents first, back to the project that they left. Each gets its old
 * key, which no other task can have been given, and its old status and cycle if those are still there.
 */
export async function revertMove(
  work: Work,
  reversals: readonly Reversal[],
): Promise<Map<TaskId, Outcome<Task>>> {
  const origin = reversals[0]?.step.data.before.project;
  if (origin === undefined) return new Map();
  const steps = new Map(reversals.map(({ task, step }) => [task.id, step.data]));
  const ids = [...steps.keys()];
  // As in any edit, this keeps the project's fields and statuses from changing meanwhile.
  await work.db.$executeRaw`
    SELECT FROM project WHERE workspace_id = ${work.workspaceId}::uuid AND key = ${origin} FOR KEY SHARE`;
  const found = await findProject(work, origin);
  if (!found.ok) return new Map(ids.map((id) => [id, found]));
  const project = found.value;
  await work.db.$executeRaw`
    SELECT FROM task WHERE workspace_id = ${work.workspaceId}::uuid AND id = ANY(${ids}::uuid[])
    ORDER BY id FOR UPDATE`;

  const moves: Move[] = [];
  for (const arrival of await planMove(work, ids, project)) {
    const step = steps.get(arrival.before.id);
    assertDefined(step?.before.key, "A move changes the key");
    const { key, status = step.task.status, cycle } = step.before;
    const patch = {
      ...(project.statuses.some((each) => each.key === status) && { status }),
      ...((await holdCycle(work, project, cycle)).ok && { cycle }),
    };
    const task = unwrapOrThrow(applyPatch(arrival.after, patch, { project, now: work.now }));
    moves.push({ ...arrival, number: Number(key.split("-")[1]), task });
  }
  const moved = await storeMoves(work, project, moves);
  return new Map(moved.map((task) => [task.id, ok(task)]));
}
