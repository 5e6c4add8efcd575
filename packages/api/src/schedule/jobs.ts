import { attemptAsync, ok, unwrapOrThrow } from "@taskloom/kit";
import { today, WorkspaceId } from "@taskloom/shared";
import * as z from "zod";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { advanceCycles } from "../cycles/end-cycle.ts";
import { defineJob, defineReader, NoData } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { findProject } from "../projects/find-projects.ts";
import { repeatTask } from "../recurrence/repeat-task.ts";
import { commit, type Work } from "../write/work.ts";

/**
 * Does what the calendar owes one project: ends its cycles, then repeats its tasks. What is owed is
 * read from the rows, under their locks, so a late run or a second one does no harm.
 */
export const advanceJob = defineJob({
  name: "schedule.advance",
  data: z.object({ workspaceId: WorkspaceId, project: z.string() }),
  async run({ workspaceId, project: key }, context) {
    const { db, signal } = context;
    async function step<T>(change: (work: Work<null>) => Promise<Outcome<T>>): Promise<T> {
      return unwrapOrThrow(
        await commit(context, { source: "schedule" }, ({ enter }) =>
          change(enter(workspaceId, null)),
        ),
      );
    }

    while (await step(async (work) => ok(await advanceCycles(work, key)))) signal.throwIfAborted();

    const project = await findProject({ db, workspaceId }, key);
    if (!project.ok) return;
    const owed = await db.task.findMany({
      where: {
        workspaceId,
        projectId: project.value.id,
        repeatsOn: { lte: new Date(today(new Date(), project.value.timeZone)) },
        trashedAt: null,
      },
      select: { id: true },
    });
    // A task that fails keeps its rule, to be tried again, and holds up no other.
    const errors: unknown[] = [];
    for (const { id } of owed) {
      signal.throwIfAborted();
      const repeated = await attemptAsync(() => step((work) => repeatTask(work, id)));
      if (!repeated.ok) errors.push(repeated.error);
    }
    if (errors.length > 0) throw new AggregateError(errors, `Tasks of ${key} were not repeated`);
  },
});

function advanceSoon({ db, workspaceId }: Scope, project: string): Promise<void> {
  return enqueue(db, advanceJob, { workspaceId, project }, { key: `${workspaceId} ${project}` });
}

/** Finds the projects that a new day has left something to do. Every zone's midnight is on a quarter hour. */
export const midnightJob = defineJob({
  name: "schedule.midnight",
  data: NoData,
  cron: "*/15 * * * *",
  atStart: true,
  async run(_, { db }) {
    const projects = await db.$queryRaw<
      { workspaceId: WorkspaceId; key: string; timeZone: string; owedOn: string }[]
    >`
      SELECT p.workspace_id AS "workspaceId", p.key, p.time_zone AS "timeZone",
        to_char(min(owed.day), 'YYYY-MM-DD') AS "owedOn"
      FROM (
        SELECT workspace_id, project_id, repeats_on AS day FROM task
        WHERE repeats_on IS NOT NULL AND trashed_at IS NULL
        UNION ALL
        SELECT workspace_id, project_id, CASE WHEN rolling_over THEN starts_on ELSE ends_on + 1 END
        FROM cycle WHERE completed_at IS NULL OR rolling_over
      ) owed JOIN project p ON p.workspace_id = owed.workspace_id AND p.id = owed.project_id
      WHERE p.trashed_at IS NULL AND owed.day <= ${today(new Date(), "UTC")}::date + 1
      GROUP BY 1, 2, 3`;
    for (const { workspaceId, key, timeZone, owedOn } of projects) {
      if (owedOn <= today(new Date(), timeZone)) await advanceSoon({ db, workspaceId }, key);
    }
  },
});

/** Reacts to what cannot wait for midnight, such as the completion of a recurring task. */
export const scheduleReader = defineReader({
  name: "schedule",
  types: [
    "task.created",
    "task.updated",
    "task.restored",
    "cycle.completed",
    "project.updated",
    "project.restored",
  ],
  where: sql`e.task_id IS NULL
    OR (e.source <> 'schedule' AND jsonb_typeof(e.data#>'{task,recurrence}') = 'object')`,
  async handle(events, scope) {
    const keys = events.map(({ data }) =>
      "task" in data ? data.task.project : "cycle" in data ? data.cycle.project : data.project.key,
    );
    for (const key of new Set(keys)) await advanceSoon(scope, key);
  },
});
