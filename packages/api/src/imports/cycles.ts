import type { PlannedCycle } from "@taskloom/importers";
import { CycleReport, LIMITS, newId, type Project } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { presentCycle } from "../cycles/present.ts";
import { countCycles, reportOn } from "../cycles/report.ts";
import type { Change } from "../write/work.ts";
import { say } from "./messages.ts";

const isOn = (row: { startsOn: Date; endsOn: Date }, cycle: PlannedCycle): boolean =>
  row.startsOn.getTime() === Date.parse(cycle.startsOn) &&
  row.endsOn.getTime() === Date.parse(cycle.endsOn);

/** From the number of a file's cycle to that of the project's cycle with the same days. */
export async function matchCycles(
  { db, workspaceId }: Scope,
  projectId: string,
  planned: readonly PlannedCycle[],
): Promise<Map<number, number>> {
  if (planned.length === 0) return new Map();
  const rows = await db.cycle.findMany({
    where: { workspaceId, projectId },
    omit: { report: true },
  });
  return new Map(
    planned.flatMap((cycle) =>
      rows.filter((row) => isOn(row, cycle)).map(({ number }) => [cycle.number, number]),
    ),
  );
}

/** Makes the cycles that a locked project lacks, past ones too, and gives a warning for each that has no room. */
export async function addCycles(
  work: Change,
  project: Project,
  planned: readonly PlannedCycle[],
): Promise<string[]> {
  if (planned.length === 0) return [];
  const { db, workspaceId } = work;
  const owner = { workspaceId, projectId: project.id };
  const rows = await db.cycle.findMany({ where: owner });
  const progress = (await countCycles(work, project, []))(0);
  const warnings: string[] = [];

  for (const cycle of planned.filter((each) => !rows.some((row) => isOn(row, each)))) {
    const [startsOn, endsOn] = [new Date(cycle.startsOn), new Date(cycle.endsOn)];
    const days = (endsOn.getTime() - startsOn.getTime()) / 86_400_000 + 1;
    const overlaps = rows.some((row) => row.startsOn <= endsOn && row.endsOn >= startsOn);
    if (overlaps || days < 1 || days > LIMITS.cycleDays) {
      warnings.push(say.cycleLeftOut(cycle.startsOn, cycle.endsOn));
      continue;
    }
    const numbers = rows.map(({ number }) => number);
    const row = await db.cycle.create({
      data: {
        ...owner,
        id: newId(),
        number: numbers.includes(cycle.number) ? Math.max(...numbers) + 1 : cycle.number,
        name: cycle.name,
        startsOn,
        endsOn,
        // A report with no days is one that `reportOnCycles` has yet to write.
        ...(cycle.completedAt && {
          completedAt: cycle.completedAt,
          report: { progress, days: [] },
        }),
      },
    });
    rows.push(row);
    work.record({ type: "cycle.created", data: { cycle: presentCycle(row, project) } });
  }
  return warnings;
}

/** Works out the figures of the completed cycles that were imported, once their tasks are here. */
export async function reportOnCycles(work: Change, project: Project): Promise<void> {
  const { db, workspaceId } = work;
  const rows = await db.cycle.findMany({
    where: { workspaceId, projectId: project.id, completedAt: { not: null } },
  });
  for (const row of rows.filter(({ report }) => CycleReport.parse(report).days.length === 0)) {
    const cycle = presentCycle(row, project);
    const report = await reportOn(work, project, cycle, cycle.endsOn);
    await db.cycle.updateMany({ where: { workspaceId, id: row.id }, data: { report } });
  }
}
