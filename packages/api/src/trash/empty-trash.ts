import { ok } from "@taskloom/kit";
import type { EmptiedTrash } from "@taskloom/shared";
import { purgeAttachments } from "../attachments/trash-attachment.ts";
import type { Outcome } from "../core/outcome.ts";
import { sql, type Sql } from "../core/sql.ts";
import { purgeFields } from "../fields/trash-field.ts";
import { forgetImported } from "../imports/warnings.ts";
import { forgetLinked } from "../structure/forget-linked.ts";
import { releaseSubtasks } from "../structure/release-subtasks.ts";
import type { Work } from "../write/work.ts";

/** Where an event about a task holds what people wrote, and what takes its place. */
const BLANKS = [
  { path: ["attachment", "name"], blank: '""' },
  { path: ["attachment", "sha256"], blank: '""' },
  { path: ["comment", "body"], blank: '""' },
  { path: ["before", "body"], blank: '""' },
  ...["task", "before", "after"].flatMap((part) => [
    { path: [part, "title"], blank: '""' },
    { path: [part, "description"], blank: '""' },
    { path: [part, "fields"], blank: "{}" },
    { path: [part, "invalidFields"], blank: "{}" },
  ]),
];

/**
 * Deletes everything in the trash for good. The tasks' events stay, so that `seq` has no gaps,
 * but lose their text, and so do the stored answers to idempotency keys.
 */
export async function emptyTrash(work: Work): Promise<Outcome<EmptiedTrash>> {
  const { db, workspaceId, record } = work;
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  const doomed = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM project WHERE ${here} AND trashed_at IS NOT NULL FOR UPDATE`;
  const projectIds = doomed.map(({ id }) => id);
  const blanked = BLANKS.reduce(
    (data: Sql, { path, blank }) =>
      sql`jsonb_set(${data}, ${path}::text[], ${blank}::jsonb, false)`,
    sql`data`,
  );

  const isDoomed = sql`${here} AND (trashed_at IS NOT NULL OR project_id = ANY(${projectIds}::uuid[]))`;
  await releaseSubtasks(work, sql`SELECT id FROM task WHERE ${isDoomed}`);
  await forgetImported(work, sql`SELECT id FROM task WHERE ${isDoomed}`);
  await forgetLinked(work, sql`SELECT id FROM task WHERE ${isDoomed}`);

  const [{ tasks, files }] = await db.$queryRaw<[{ tasks: number; files: string[] }]>`
    WITH gone AS (
      DELETE FROM task WHERE ${isDoomed} RETURNING id
    ), events AS (
      UPDATE event SET data = ${blanked} WHERE ${here} AND task_id IN (SELECT id FROM gone)
    ), answers AS (
      UPDATE command SET result = NULL
      WHERE ${here} AND (
        coalesce(result->>'taskId', result->>'id') IN (SELECT id::text FROM gone)
        OR EXISTS (
          SELECT FROM jsonb_path_query(result, '$.items[*].id') item
          WHERE item #>> '{}' IN (SELECT id::text FROM gone)
        )
      )
    )
    SELECT count(*)::int AS tasks,
      ARRAY(SELECT id::text FROM attachment WHERE ${here} AND task_id IN (SELECT id FROM gone)) AS files
    FROM gone`;
  const projects = await db.project.deleteMany({ where: { workspaceId, id: { in: projectIds } } });
  const labels = await db.label.deleteMany({ where: { workspaceId, trashedAt: { not: null } } });
  await db.savedView.deleteMany({ where: { workspaceId, trashedAt: { not: null } } });

  const emptied = {
    tasks,
    projects: projects.count,
    labels: labels.count,
    fields: await purgeFields(work),
    attachments: await purgeAttachments(work, files),
  };
  if (Object.values(emptied).some((count) => count > 0))
    record({ type: "trash.emptied", data: emptied });
  return ok(emptied);
}
