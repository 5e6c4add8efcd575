import type { Database } from "@taskloom/db";
import { sql } from "../core/sql.ts";
import { registry } from "./registry.ts";

/** The background work that all the servers on a database have yet to do. */
interface Backlog {
  dueJobs: number;
  /** Of the reader that is furthest behind, in all workspaces together. */
  unreadEvents: number;
}

/** Counts what is waiting. */
export async function measureBacklog(db: Database): Promise<Backlog> {
  // pg-boss makes its tables a moment after the first start.
  const [{ hasQueues }] = await db.$queryRaw<[{ hasQueues: boolean }]>`
    SELECT to_regclass('pgboss.job') IS NOT NULL AS "hasQueues"`;
  const queued = hasQueues
    ? sql`(SELECT count(*) FROM pgboss.job WHERE state < 'active' AND start_after <= now())`
    : sql`0`;
  const [backlog] = await db.$queryRaw<[Backlog]>`
    SELECT (${queued} + (SELECT count(*) FROM job_request WHERE start_at <= now()))::float8 AS "dueJobs",
      coalesce(max(unread), 0)::float8 AS "unreadEvents"
    FROM (
      SELECT sum(log.seq - coalesce(c.seq, 0)) AS unread
      FROM event_log log CROSS JOIN unnest(${registry.readers.map(({ name }) => name)}::text[]) AS name
      LEFT JOIN reader_cursor c ON c.workspace_id = log.workspace_id AND c.reader = name
      GROUP BY name
    ) reader`;
  return backlog;
}
