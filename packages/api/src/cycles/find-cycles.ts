import type { Prisma } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { addDays, cycleCalled, today, type Cycle, type Project } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { say } from "./messages.ts";
import { presentCycle } from "./present.ts";

const RECENT_DAYS = 90;

/** The workspace's cycles that pickers and filters offer, the soonest first. */
export async function listRecentCycles({ db, workspaceId }: Scope): Promise<Cycle[]> {
  const since = new Date(addDays(today(), -RECENT_DAYS));
  const rows = await db.cycle.findMany({
    where: { workspaceId, endsOn: { gte: since }, project: { trashedAt: null } },
    omit: { report: true },
    include: { project: { select: { key: true } } },
    orderBy: { startsOn: "asc" },
  });
  return rows.map((row) => presentCycle(row, row.project));
}

/** The cycles of `project` that pass `where`, the soonest first. */
export async function findCycles(
  { db, workspaceId }: Scope,
  project: Project,
  where: Prisma.CycleWhereInput,
): Promise<Cycle[]> {
  const rows = await db.cycle.findMany({
    where: { ...where, workspaceId, projectId: project.id },
    omit: { report: true },
    orderBy: { startsOn: "asc" },
  });
  return rows.map((row) => presentCycle(row, project));
}

/** The cycle of `project` that `ref` names: a number, `current` or `next`. */
export async function findCycle(
  scope: Scope,
  project: Project,
  ref: string,
): Promise<Outcome<Cycle>> {
  const day = today(new Date(), project.timeZone);
  const cycle =
    ref === "current" || ref === "next"
      ? cycleCalled(ref, await findCycles(scope, project, { completedAt: null }), day)
      : (await findCycles(scope, project, { number: Number(ref) }))[0];
  return cycle ? ok(cycle) : refuse("not_found", say.notFound(project.key, ref), ["cycle"]);
}

/**
 * Checks that a task may join the cycle with this number, if there is one, and keeps that from
 * being completed or deleted until the task is in it.
 */
export async function holdCycle(
  { db, workspaceId }: Scope,
  project: Project,
  number: number | null = null,
): Promise<Outcome<undefined>> {
  if (number === null) return ok();
  const [cycle] = await db.$queryRaw<{ finished: boolean }[]>`
    SELECT completed_at IS NOT NULL AS finished FROM cycle
    WHERE workspace_id = ${workspaceId}::uuid AND project_id = ${project.id}::uuid AND number = ${number}
    FOR SHARE`;
  if (!cycle) return refuse("invalid", say.notFound(project.key, String(number)), ["cycle"]);
  return cycle.finished ? refuse("invalid", say.finished(number), ["cycle"]) : ok();
}
