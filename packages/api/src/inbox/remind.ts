import { addDays, boundsOfDay, today, type CalendarDate, type WorkspaceId } from "@taskloom/shared";
import { defineJob, NoData, type JobServices } from "../jobs/define.ts";
import { mailSoon } from "./mail.ts";
import { notify } from "./notify.ts";

/** Reminds of the open tasks that are due on `day`, in the projects of one time zone. */
async function remindOf(
  { db, settings }: JobServices,
  day: CalendarDate,
  timeZone: string,
): Promise<void> {
  const [start] = boundsOfDay(day, timeZone);
  const owed = await db.$queryRaw<{ workspaceId: WorkspaceId; taskId: string; personId: string }[]>`
    SELECT t.workspace_id AS "workspaceId", t.id AS "taskId", person.id AS "personId"
    FROM project p
    JOIN task t ON t.workspace_id = p.workspace_id AND t.project_id = p.id AND t.due = ${day}::date
    JOIN status s ON s.workspace_id = t.workspace_id AND s.id = t.status_id
    JOIN person ON person.workspace_id = t.workspace_id AND person.id = coalesce(t.assignee_id, t.creator_id)
    WHERE p.time_zone = ${timeZone} AND p.trashed_at IS NULL AND t.trashed_at IS NULL AND NOT t.archived
      AND s.category NOT IN ('completed', 'canceled') AND person.role IS NOT NULL
      AND NOT EXISTS (
        SELECT FROM notification n WHERE n.workspace_id = t.workspace_id AND n.task_id = t.id
          AND n.person_id = person.id AND n.topic = ${day}::text
      )
      -- Neither a sample, nor a task that was already due when it was imported.
      AND NOT EXISTS (
        SELECT FROM event e WHERE e.workspace_id = t.workspace_id AND e.task_id = t.id
          AND e.type = 'task.created'
          AND (e.source = 'sample' OR (e.source = 'import' AND e.at >= ${new Date(start)}))
      )`;

  for (const workspaceId of new Set(owed.map((row) => row.workspaceId))) {
    const own = owed.filter((row) => row.workspaceId === workspaceId);
    const about = { kind: "due", topic: day, commentId: null, actor: null } as const;
    const news = own.map(({ taskId, personId }) => ({ ...about, taskId, personId, changes: [] }));
    await db.$transaction((tx) => notify({ db: tx, workspaceId, settings }, news));
  }
}

/** Gives the reminders that are owed at `now`. Yesterday's are too, in case no server ran then. */
export async function remind(services: JobServices, now: Date): Promise<void> {
  for (const { timeZone } of await services.db.project.groupBy({ by: ["timeZone"] })) {
    const day = today(now, timeZone);
    for (const each of [addDays(day, -1), day]) await remindOf(services, each, timeZone);
  }
}

/** Reminds as each project's day begins, and queues again any mail whose job was lost. */
export const remindJob = defineJob({
  name: "inbox.remind",
  data: NoData,
  cron: "*/15 * * * *",
  atStart: true,
  async run(_, context) {
    const { db, settings } = context;
    await remind(context, new Date());
    if (!settings.mail) return;
    // Mail that could not be sent for a day is given up.
    await db.notification.updateMany({
      where: { mailDue: true, notifiedAt: { lt: new Date(Date.now() - 86_400_000) } },
      data: { mailDue: false },
    });
    const waiting = await db.notification.groupBy({
      by: ["workspaceId", "personId"],
      where: { mailDue: true },
    });
    for (const recipient of waiting) await mailSoon(db, recipient);
  },
});
