import type { ImportRow } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { can, isFinished, PreviewImport, WorkspaceId } from "@taskloom/shared";
import * as z from "zod";
import { inLanguage } from "../core/locale.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { defineJob, NoData, type JobContext } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { actorOf, presentPerson } from "../members/present.ts";
import { commit } from "../write/work.ts";
import { advanceImport, Snapshot } from "./advance-import.ts";
import { findTarget, refusalOf } from "./destination.ts";
import { lockImport, UNFINISHED } from "./find-imports.ts";
import { finishImport, type Ending } from "./finish-import.ts";
import { say } from "./messages.ts";
import { createRoster } from "./people.ts";
import { readUpload } from "./read-upload.ts";
import { tightenHeap } from "./tight-heap.ts";
import { uploadKey } from "./uploads.ts";

/** The planner's statistics are renewed after this many tasks, and each time their number has grown by `factor`. */
const ANALYZE = { first: 500, factor: 5 };

/** Imports into one project share a key, so they take turns. */
export function queueKey({
  workspaceId,
  project,
}: Pick<ImportRow, "workspaceId" | "project">): string {
  return `${workspaceId} ${project}`;
}

/** Runs a project's unfinished imports, oldest first. */
export const importJob = defineJob({
  name: "imports.run",
  data: z.object({ workspaceId: WorkspaceId, project: z.string() }),
  concurrency: 2,
  retries: 5,
  timeoutSeconds: 6 * 3_600,
  async run({ workspaceId, project }, context) {
    for (;;) {
      const job = await context.db.import.findFirst({
        where: { workspaceId, project, ...UNFINISHED },
        orderBy: [{ state: "desc" }, { createdAt: "asc" }],
      });
      if (!job) return;
      await inLanguage(job.language, () => runToEnd(context, workspaceId, job));
    }
  },
});

/** Queues the unfinished imports again, whose jobs a restore does not bring back. */
export const resumeImportsJob = defineJob({
  name: "imports.resume",
  data: NoData,
  atStart: true,
  async run(_, { db }) {
    const select = { workspaceId: true, project: true };
    for (const job of await db.import.findMany({ where: UNFINISHED, select })) {
      await enqueue(db, importJob, job, { key: queueKey(job) });
    }
  },
});

async function runToEnd(
  context: JobContext,
  workspaceId: WorkspaceId,
  job: ImportRow,
): Promise<void> {
  const finish = (ending: Ending): Promise<unknown> =>
    commit(context, { source: "import" }, ({ enter }) =>
      finishImport(enter(workspaceId, null), job.id, ending),
    );
  try {
    const isStored = job.state === "running" && job.linked === job.total;
    const outcome = isStored ? ok() : await runSteps(context, workspaceId, job);
    if (outcome.ok) await context.files.remove(uploadKey(workspaceId, job.id));
    await finish(
      outcome.ok ? { state: "done" } : { state: "failed", error: outcome.error.message },
    );
  } catch (error) {
    if (context.isLastAttempt && !context.signal.aborted) {
      await finish({ state: "failed", error: say.broke() });
      await enqueue(
        context.db,
        importJob,
        { workspaceId, project: job.project },
        { key: queueKey(job) },
      );
    }
    throw error;
  }
}

async function runSteps(
  context: JobContext,
  workspaceId: WorkspaceId,
  job: ImportRow,
): Promise<Outcome<undefined>> {
  const { db, files, signal } = context;
  using _heap = tightenHeap();
  const input = PreviewImport.parse(job.request);
  const target = job.destination
    ? ok({ destination: Snapshot.parse(job.destination) })
    : await findTarget({ db, workspaceId }, input);
  if (!target.ok) return target;
  const { destination } = target.value;
  const reading = await readUpload({ files, workspaceId }, input, destination, signal);
  if (!reading.ok) return refusalOf(reading);
  const source = { plan: reading.value, destination, roster: createRoster(reading.value) };

  for (let analyzeAt = ANALYZE.first; ;) {
    signal.throwIfAborted();
    const step = await commit<ImportRow | null>(context, { source: "import" }, async (unit) => {
      const found = await lockImport({ db: unit.db, workspaceId }, job.id);
      if (!found.ok) return found;
      const { starter, state, linked, total } = found.value;
      if (isFinished(found.value) || (state === "running" && linked === total)) return ok(null);
      if (!starter.role || !can(starter.role, "import.run")) {
        return refuse("forbidden", say.notAllowed(starter.name));
      }
      const work = unit.enter(workspaceId, actorOf(presentPerson(starter)));
      const advanced = await advanceImport(work, found.value, source);
      return advanced.ok ? found : advanced;
    });
    if (!step.ok) return step;
    if (!step.value) return ok();

    // A plan that was made while a table was small would read all of it for every row.
    if (step.value.created >= analyzeAt) {
      analyzeAt = step.value.created * ANALYZE.factor;
      await db.$executeRaw`
        ANALYZE (SKIP_LOCKED) task, task_label, task_alias, field_value, comment, imported_task`;
    }
  }
}
