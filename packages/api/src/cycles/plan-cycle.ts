import { ok } from "@taskloom/kit";
import {
  datesAfter,
  datesFrom,
  lengthOf,
  LIMITS,
  newId,
  phaseOf,
  today,
  type CreateCycle,
  type Cycle,
  type CycleDates,
  type OneCycle,
  type Project,
  type UpdateCycle,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { lockProject } from "../projects/find-projects.ts";
import type { Change } from "../write/work.ts";
import { findCycle, findCycles } from "./find-cycles.ts";
import { say } from "./messages.ts";
import { presentCycle } from "./present.ts";

// Every change to a project's cycles holds the project's lock. They take turns, so two that would
// overlap cannot both pass their check.

/** Plans a cycle, and gives it the project's next number. */
export async function createCycle(work: Change, input: CreateCycle): Promise<Outcome<Cycle>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const project = found.value;
  const open = await findCycles(work, project, { completedAt: null });
  if (open.length >= LIMITS.openCycles) return refuse("conflict", say.tooMany(LIMITS.openCycles));

  const usual = datesAfter(await lastCycle(work, project), today(work.now, project.timeZone));
  const { name = null, startsOn = usual.startsOn } = input;
  const { endsOn = datesFrom(startsOn, lengthOf(usual)).endsOn } = input;
  const free = await checkDates(work, project, { startsOn, endsOn });
  return free.ok ? ok(await addCycle(work, project, { name, startsOn, endsOn })) : free;
}

/** Renames a cycle, or changes the dates of one that is not finished. */
export async function updateCycle(work: Change, input: UpdateCycle): Promise<Outcome<Cycle>> {
  const found = await lockCycle(work, input);
  if (!found.ok) return found;
  const { project, cycle: before } = found.value;
  const { name = before.name, startsOn = before.startsOn, endsOn = before.endsOn } = input;
  const cycle = { ...before, name, startsOn, endsOn };

  if (startsOn !== before.startsOn || endsOn !== before.endsOn) {
    if (phaseOf(before, today(work.now, project.timeZone)) === "finished") {
      return refuse("conflict", say.datesFixed(before.number));
    }
    const free = await checkDates(work, project, cycle);
    if (!free.ok) return free;
  } else if (name === before.name) {
    return ok(before);
  }
  await work.db.cycle.updateMany({
    where: { workspaceId: work.workspaceId, id: cycle.id },
    data: { name, startsOn: new Date(startsOn), endsOn: new Date(endsOn) },
  });
  work.record({ type: "cycle.updated", data: { cycle, before } });
  return ok(cycle);
}

/** Finds a cycle, and keeps others from changing the cycles of its project meanwhile. */
export async function lockCycle(
  scope: Scope,
  input: OneCycle,
): Promise<Outcome<{ project: Project; cycle: Cycle }>> {
  const project = await lockProject(scope, input.project);
  if (!project.ok) return project;
  const cycle = await findCycle(scope, project.value, input.cycle);
  return cycle.ok ? ok({ project: project.value, cycle: cycle.value }) : cycle;
}

/** The cycle of `project` that ends last. */
export async function lastCycle(
  { db, workspaceId }: Scope,
  project: Project,
): Promise<Cycle | undefined> {
  const row = await db.cycle.findFirst({
    where: { workspaceId, projectId: project.id },
    omit: { report: true },
    orderBy: { endsOn: "desc" },
  });
  return row ? presentCycle(row, project) : undefined;
}

/** Stores a cycle of a locked project, on dates that are free. */
export async function addCycle(
  { db, workspaceId, record }: Change,
  project: Project,
  { name, startsOn, endsOn }: Pick<Cycle, "name"> & CycleDates,
): Promise<Cycle> {
  const owner = { workspaceId, projectId: project.id };
  const { _max: highest } = await db.cycle.aggregate({ where: owner, _max: { number: true } });
  const row = await db.cycle.create({
    data: {
      ...owner,
      id: newId(),
      number: (highest.number ?? 0) + 1,
      name,
      startsOn: new Date(startsOn),
      endsOn: new Date(endsOn),
    },
  });
  const cycle = presentCycle(row, project);
  record({ type: "cycle.created", data: { cycle } });
  return cycle;
}

async function checkDates(
  work: Change,
  project: Project,
  dates: CycleDates & { id?: string },
): Promise<Outcome<undefined>> {
  const { id, startsOn, endsOn } = dates;
  if (endsOn < startsOn) return refuse("invalid", say.backwards(), ["endsOn"]);
  if (endsOn < today(work.now, project.timeZone)) {
    return refuse("invalid", say.inThePast(), ["endsOn"]);
  }
  if (lengthOf(dates) > LIMITS.cycleDays) {
    return refuse("invalid", say.tooLong(LIMITS.cycleDays), ["endsOn"]);
  }
  const touching = await findCycles(work, project, {
    startsOn: { lte: new Date(endsOn) },
    endsOn: { gte: new Date(startsOn) },
  });
  const other = touching.find((each) => each.id !== id);
  if (!other) return ok();
  const message = say.overlap(other.number, other.startsOn, other.endsOn);
  return refuse("conflict", message, [other.startsOn > startsOn ? "endsOn" : "startsOn"]);
}
