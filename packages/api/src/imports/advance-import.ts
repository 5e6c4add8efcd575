import type { Prisma } from "@taskloom/db";
import type { Destination } from "@taskloom/importers";
import { ok } from "@taskloom/kit";
import { FieldRules, PreviewImport, Status } from "@taskloom/shared";
import * as z from "zod";
import type { Outcome } from "../core/outcome.ts";
import { findProject, lockProject } from "../projects/find-projects.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import type { Work } from "../write/work.ts";
import { addCycles, matchCycles, reportOnCycles } from "./cycles.ts";
import { decideRelations, hasWishes } from "./decide-relations.ts";
import { decideTasks, warningsOf } from "./decide-tasks.ts";
import type { StoredImport } from "./find-imports.ts";
import { saveImported } from "./imported-tasks.ts";
import { loadTasks } from "./load-tasks.ts";
import { entriesFrom, type PackedPlan } from "./packed-plan.ts";
import type { Roster } from "./people.ts";
import { prepareProject } from "./prepare-project.ts";
import { storeLinks } from "./store-links.ts";
import { storeParents } from "./store-parents.ts";
import { storeTasks } from "./store-tasks.ts";
import { saveWarnings, type Warning } from "./warnings.ts";

/** The project as a running import found it. Its file is read against this after a restart. */
export const Snapshot = z.object({
  timeZone: z.string(),
  statuses: z.array(Status.pick({ key: true, name: true, category: true })),
  fields: z.array(FieldRules),
  lastNumber: z.int(),
});

/** A file that has been read. */
export interface Source {
  plan: PackedPlan;
  destination: Destination;
  roster: Roster;
}

type Step = Outcome<{ progress: Prisma.ImportUpdateManyMutationInput; warnings: Warning[] }>;

/**
 * Takes the next step of a locked import. What is next is in its row, which changes in the same
 * transaction, so each step happens once, whichever server takes it and wherever one is killed.
 */
export async function advanceImport(
  work: Work,
  job: StoredImport,
  source: Source,
): Promise<Outcome<undefined>> {
  const { db, workspaceId } = work;
  // The estimate for a batch of subqueries would start the JIT compiler, which is slower.
  await db.$executeRaw`SET LOCAL jit = off`;
  const next = job.state === "queued" ? begin : job.stored < job.total ? storeBatch : linkBatch;
  const step = await next(work, job, source);
  if (!step.ok) return step;
  const warned = await saveWarnings(work, job, step.value.warnings);
  const data = { ...step.value.progress, warned };
  await db.import.updateMany({ where: { workspaceId, id: job.id }, data });
  return ok();
}

async function begin(work: Work, job: StoredImport, { plan, destination }: Source): Promise<Step> {
  const { db, workspaceId } = work;
  const prepared = await prepareProject(work, PreviewImport.parse(job.request), plan);
  if (!prepared.ok) return prepared;
  await lockProject(work, job.project);
  const { project, warnings } = prepared.value;
  warnings.push(...(await addCycles(work, project, plan.cycles)));

  // `PAY-2` stays `PAY-2` in the project PAY, unless that number has been given out.
  const where = { workspaceId_id: { workspaceId, id: project.id } };
  const { lastNumber } = await db.project.findUniqueOrThrow({ where });
  await db.project.update({ where, data: { lastNumber: Math.max(lastNumber, plan.lastNumber) } });
  return ok({
    progress: {
      state: "running",
      destination: Snapshot.parse({ ...destination, lastNumber }),
      total: plan.total,
      skipped: plan.skipped,
    },
    warnings: [...plan.warnings, ...warnings.map((message) => ({ row: null, message }))],
  });
}

async function storeBatch(work: Work, job: StoredImport, { plan, roster }: Source): Promise<Step> {
  const entries = entriesFrom(plan, job.stored);
  const people = await roster.ensure(work, roster.namedIn(entries));
  const found = await lockProject(work, job.project);
  if (!found.ok) return found;
  const project = found.value;

  const setting = { plan, project, cycles: await matchCycles(work, project.id, plan.cycles) };
  const decisions = await decideTasks(work, setting, entries, people, { lock: true });
  const { lastNumber: lastForeignNumber } = Snapshot.parse(job.destination);
  const batch = { project, people, startedAt: job.createdAt, lastForeignNumber };
  await storeTasks(work, batch, decisions, job.id);

  const { created, updated, unchanged, skipped } = job;
  const counts = { created, updated, unchanged, skipped };
  for (const { outcome } of decisions) counts[outcome] += 1;
  const stored = entries.length > 0 ? job.stored + entries.length : job.total;
  return ok({ progress: { ...counts, stored }, warnings: warningsOf(decisions) });
}

async function linkBatch(work: Work, job: StoredImport, { plan }: Source): Promise<Step> {
  const found = await findProject(work, job.project);
  if (!found.ok) return found;
  const project = found.value;
  if (job.linked === 0 && plan.cycles.length > 0) await reportOnCycles(work, project);
  const entries = plan.hasLinks || plan.hasParents ? entriesFrom(plan, job.linked) : [];
  if (entries.length === 0) return ok({ progress: { linked: job.total }, warnings: [] });
  await lockGraph(work);

  const { relations, warnings } = await decideRelations(work, { plan, project }, entries);
  const wishes = relations.filter(hasWishes);
  const ids = wishes.flatMap(({ imported, parentId, added, removed }) => [
    imported.taskId,
    ...(parentId ? [parentId] : []),
    ...[...added, ...removed].map(({ other }) => other),
  ]);
  const tasks = await loadTasks(work, ids, { lock: true });
  warnings.push(...(await storeParents(work, wishes, tasks, job.id)));
  warnings.push(...(await storeLinks(work, wishes, tasks)));
  await saveImported(
    work,
    project.id,
    relations.map(({ imported }) => imported),
  );

  const more = wishes.filter(({ imported }) => imported.importId !== job.id).length;
  return ok({
    progress: {
      linked: job.linked + entries.length,
      updated: job.updated + more,
      unchanged: job.unchanged - more,
    },
    warnings,
  });
}
