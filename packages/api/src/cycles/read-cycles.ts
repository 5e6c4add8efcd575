import { ok } from "@taskloom/kit";
import {
  CalendarDate,
  CycleReport,
  today,
  type CycleDetail,
  type CyclePage,
  type ListCycles,
  type OneCycle,
} from "@taskloom/shared";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { findProject } from "../projects/find-projects.ts";
import { findCycle } from "./find-cycles.ts";
import { presentCycle } from "./present.ts";
import { countCycles, reportOn } from "./report.ts";

/** One page of a project's cycles with their progress, the latest first. */
export async function listCycles(scope: Scope, input: ListCycles): Promise<Outcome<CyclePage>> {
  const before = readCursor(input.cursor, CalendarDate);
  if (!before.ok) return before;
  const project = await findProject(scope, input.project);
  if (!project.ok) return project;

  const rows = await scope.db.cycle.findMany({
    where: {
      workspaceId: scope.workspaceId,
      projectId: project.value.id,
      ...(before.value && { startsOn: { lt: new Date(before.value) } }),
    },
    orderBy: { startsOn: "desc" },
    take: input.limit + 1,
  });
  const open = rows.filter(({ report }) => report === null).map(({ number }) => number);
  const progressOf = await countCycles(scope, project.value, open);
  const cycles = rows.map((row) => ({
    ...presentCycle(row, project.value),
    progress: row.report === null ? progressOf(row.number) : CycleReport.parse(row.report).progress,
  }));
  return ok(toPage(cycles, input.limit, ({ startsOn }) => startsOn));
}

/** A cycle with its burn-up. A completed one has the figures that it ended with. */
export async function getCycle(scope: Scope, input: OneCycle): Promise<Outcome<CycleDetail>> {
  const project = await findProject(scope, input.project);
  if (!project.ok) return project;
  const found = await findCycle(scope, project.value, input.cycle);
  if (!found.ok) return found;
  const cycle = found.value;

  if (cycle.completedAt === null) {
    const day = today(new Date(), project.value.timeZone);
    return ok({ ...cycle, ...(await reportOn(scope, project.value, cycle, day)) });
  }
  const { report } = await scope.db.cycle.findUniqueOrThrow({
    where: { workspaceId_id: { workspaceId: scope.workspaceId, id: cycle.id } },
  });
  return ok({ ...cycle, ...CycleReport.parse(report) });
}
