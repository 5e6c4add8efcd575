import { ok } from "@taskloom/kit";
import {
  datesAfter,
  figure,
  lengthOf,
  LIMITS,
  OPEN_CATEGORIES,
  openCycles,
  phaseOf,
  today,
  type Cycle,
  type OneCycle,
  type Project,
  type TaskSummary,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { among, sql, type Sql } from "../core/sql.ts";
import { lockProject } from "../projects/find-projects.ts";
import { selectTasks } from "../tasks/present.ts";
import type { Change } from "../write/work.ts";
import { findCycles } from "./find-cycles.ts";
import { say } from "./messages.ts";
import { addCycle, lastCycle, lockCycle } from "./plan-cycle.ts";
import { reportOn } from "./report.ts";

/** Ends a running cycle today. One that is already completed is left as it is. */
export async function completeCycle(work: Change, input: OneCycle): Promise<Outcome<Cycle>> {
  const found = await lockCycle(work, input);
  if (!found.ok) return found;
  const { project, cycle } = found.value;
  if (phaseOf(cycle, today(work.now, project.timeZone)) === "upcoming") {
    return refuse("conflict", say.notStarted(cycle.number));
  }
  return ok(cycle.completedAt === null ? await complete(work, project, cycle) : cycle);
}

/**
 * Takes one step for a project whose cycle has run out: completes it, or rolls more of its work
 * over. Says whether there was one. What is left to do is stored, so any server can go on.
 */
export async function advanceCycles(work: Change, key: string): Promise<boolean> {
  const found = await lockProject(work, key);
  if (!found.ok) return false;
  const project = found.value;
  const day = new Date(today(work.now, project.timeZone));
  const [cycle] = await findCycles(work, project, {
    OR: [{ rollingOver: true }, { completedAt: null, endsOn: { lt: day } }],
  });
  if (cycle) await (cycle.completedAt === null ? complete : rollOver)(work, project, cycle);
  return cycle !== undefined;
}

/** Deletes a cycle for good. Its tasks stay, each with an edit that its history shows. */
export async function deleteCycle(work: Change, input: OneCycle): Promise<Outcome<Cycle>> {
  const found = await lockCycle(work, input);
  if (!found.ok) return found;
  const { project, cycle } = found.value;
  const { db, workspaceId } = work;
  // Waits for the tasks that are joining it.
  await db.$executeRaw`
    SELECT FROM cycle WHERE workspace_id = ${workspaceId}::uuid AND id = ${cycle.id}::uuid FOR UPDATE`;
  const { ids, more } = await lockTasks(work, project, cycle, sql`true`);
  if (more) return refuse("conflict", say.tooFull(figure(LIMITS.bulk)));

  await moveTasks(work, ids, { from: cycle.number, to: null });
  await db.cycle.deleteMany({ where: { workspaceId, id: cycle.id } });
  work.record({ type: "cycle.deleted", data: { cycle } });
  return ok(cycle);
}

async function complete(work: Change, project: Project, planned: Cycle): Promise<Cycle> {
  const { db, workspaceId, now } = work;
  const day = today(now, project.timeZone);
  const endsOn = day < planned.endsOn ? day : planned.endsOn;
  const cycle = { ...planned, endsOn, completedAt: now.toISOString() };
  const where = { workspaceId, id: cycle.id };
  // First, so that it waits for the tasks that are joining, and the report counts them.
  await db.cycle.updateMany({ where, data: { endsOn: new Date(endsOn), completedAt: now } });
  await db.cycle.updateMany({ where, data: { report: await reportOn(work, project, cycle, day) } });
  work.record({ type: "cycle.completed", data: { cycle } });
  await rollOver(work, project, planned);
  return cycle;
}

/**
 * Moves a batch of unfinished tasks to the first cycle that is still open, past any that ran out
 * while no server was up. If there is none, one is made, as long as `cycle` was planned to be.
 */
async function rollOver(work: Change, project: Project, cycle: Cycle): Promise<void> {
  const open = project.statuses.filter(({ category }) => OPEN_CATEGORIES.includes(category));
  const unfinished = sql`${among(sql`status_id`, open)} AND trashed_at IS NULL AND NOT archived`;
  const { ids, more } = await lockTasks(work, project, cycle, unfinished);
  await work.db.cycle.updateMany({
    where: { workspaceId: work.workspaceId, id: cycle.id },
    data: { rollingOver: more },
  });
  if (ids.length === 0) return;

  const day = today(work.now, project.timeZone);
  const next =
    openCycles(await findCycles(work, project, { completedAt: null }), day)[0] ??
    (await addCycle(work, project, {
      name: null,
      ...datesAfter(await lastCycle(work, project), day, lengthOf(cycle)),
    }));
  await moveTasks(work, ids, { from: cycle.number, to: next.number });
}

/** Locks as many of a cycle's tasks that pass `where` as one change may hold. */
async function lockTasks(
  { db, workspaceId }: Change,
  project: Project,
  cycle: Cycle,
  where: Sql,
): Promise<{ ids: string[]; more: boolean }> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id::text FROM task
    WHERE workspace_id = ${workspaceId}::uuid AND project_id = ${project.id}::uuid
      AND cycle = ${cycle.number} AND ${where}
    ORDER BY task.id LIMIT ${LIMITS.bulk + 1} FOR NO KEY UPDATE`;
  return { ids: rows.slice(0, LIMITS.bulk).map(({ id }) => id), more: rows.length > LIMITS.bulk };
}

/** One statement for all of the tasks, and for each the event that an edit by hand would record. */
async function moveTasks(
  { db, workspaceId, now, record }: Change,
  ids: string[],
  { from, to }: { from: number; to: number | null },
): Promise<void> {
  const moved = sql`
    UPDATE task SET cycle = ${to}::int, version = version + 1, updated_at = ${now}::timestamptz
    WHERE workspace_id = ${workspaceId}::uuid AND id = ANY(${ids}::uuid[])
    RETURNING *`;
  const tasks = await db.$queryRaw<TaskSummary[]>`
    ${selectTasks({ workspaceId }, "summary", moved)} ORDER BY t.id`;
  const changes = { before: { cycle: from }, after: { cycle: to }, units: {} };
  for (const task of tasks) record({ type: "task.updated", data: { task, ...changes } });
}
