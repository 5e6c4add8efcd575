import type { CycleRow } from "@taskloom/db";
import { Cycle, type Project } from "@taskloom/shared";

/** A cycle of `project`, without its figures. */
export function presentCycle(row: Omit<CycleRow, "report">, project: Pick<Project, "key">): Cycle {
  return Cycle.decode({
    id: row.id,
    project: project.key,
    number: row.number,
    name: row.name,
    startsOn: row.startsOn.toISOString().slice(0, 10),
    endsOn: row.endsOn.toISOString().slice(0, 10),
    completedAt: row.completedAt?.toISOString() ?? null,
  });
}
