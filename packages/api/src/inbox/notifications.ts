import { ok } from "@taskloom/kit";
import {
  Instant,
  NotificationId,
  WatchedProperty,
  type InboxCount,
  type ListNotifications,
  type MarkAllRead,
  type MarkNotifications,
  type Notification,
  type NotificationPage,
} from "@taskloom/shared";
import * as z from "zod";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { and, columns, instant, sql, type Sql } from "../core/sql.ts";
import { nudge } from "../events/feed.ts";
import { taskJoins } from "../tasks/present.ts";
import type { Work } from "../write/work.ts";
import { plainText } from "../search/plain-text.ts";

const EXCERPT = 280;

const notificationColumns = columns({
  id: sql`n.id`,
  kind: sql`n.kind::text`,
  task: sql`json_build_object(
    'id', t.id, 'key', p.key || '-' || t.number, 'project', p.key, 'title', t.title, 'status', s.key
  )`,
  actor: sql`n.actor`,
  // More than an excerpt, since mentions are much shorter once they are only names.
  comment: sql`(
    SELECT json_build_object('id', id, 'excerpt', left(body, 4000)) FROM comment
    WHERE workspace_id = n.workspace_id AND id = n.comment_id
  )`,
  changes: sql`n.changes`,
  due: sql`CASE WHEN n.kind = 'due' THEN n.topic END`,
  notifiedAt: instant(sql`n.notified_at`),
  read: sql`n.read`,
} satisfies Record<keyof Notification, Sql>);

/** `text` on one line, and at most `max` characters of it. */
export function shorten(text: string, max: number): string {
  const characters = Array.from(text.replace(/\s+/g, " ").trim());
  return characters.slice(0, max).join("") + (characters.length > max ? "…" : "");
}

/** One person's notifications `n`, but those whose task is in the trash. */
export function inboxOf({ workspaceId }: Scope, personId: string): Sql {
  return sql`notification n JOIN task t ON t.workspace_id = n.workspace_id AND t.id = n.task_id
    ${taskJoins}
    WHERE n.workspace_id = ${workspaceId}::uuid AND n.person_id = ${personId}::uuid
      AND t.trashed_at IS NULL AND p.trashed_at IS NULL`;
}

/** One person's notifications `n` that pass `where`, newest first. */
export async function readNotifications(
  scope: Scope,
  personId: string,
  { where, limit }: { where: Sql; limit: number },
): Promise<Notification[]> {
  const rows = await scope.db.$queryRaw<Notification[]>`
    SELECT ${notificationColumns} FROM ${inboxOf(scope, personId)} AND ${where}
    ORDER BY n.notified_at DESC, n.id DESC LIMIT ${limit}`;
  return rows.map(({ comment, changes, ...row }) => ({
    ...row,
    comment: comment && { ...comment, excerpt: shorten(plainText(comment.excerpt), EXCERPT) },
    changes: WatchedProperty.options.filter((property) => changes.includes(property)),
  }));
}

const Position = z.tuple([Instant, NotificationId]);

/** One page of a person's inbox. */
export async function listNotifications(
  scope: Scope,
  personId: string,
  { cursor, limit, unread }: ListNotifications,
): Promise<Outcome<NotificationPage>> {
  const position = readCursor(cursor, Position);
  if (!position.ok) return position;
  const [at, id] = position.value ?? [];
  const where = and([
    ...(unread ? [sql`NOT n.read`] : []),
    ...(at ? [sql`(n.notified_at, n.id) < (${at}::timestamptz, ${id}::uuid)`] : []),
  ]);
  const rows = await readNotifications(scope, personId, { where, limit: limit + 1 });
  return ok(toPage(rows, limit, (last) => [last.notifiedAt, last.id]));
}

/** How much of a person's inbox is unread. */
export async function countUnread(scope: Scope, personId: string): Promise<InboxCount> {
  const [count] = await scope.db.$queryRaw<[InboxCount]>`
    SELECT count(*)::int AS unread FROM ${inboxOf(scope, personId)} AND NOT n.read`;
  return count;
}

async function setRead(work: Work, which: Sql, read: boolean): Promise<Outcome<InboxCount>> {
  const { db, workspaceId, actor } = work;
  // What has been seen here need not be mailed.
  await db.$executeRaw`
    UPDATE notification SET read = ${read}, mail_due = false
    WHERE workspace_id = ${workspaceId}::uuid AND person_id = ${actor.id}::uuid
      AND read <> ${read} AND ${which}`;
  await nudge(work, [actor.id]);
  return ok(await countUnread(work, actor.id));
}

/** Marks some of the actor's notifications. An id that is not in their inbox is passed over. */
export function markNotifications(
  work: Work,
  { notifications, read }: MarkNotifications,
): Promise<Outcome<InboxCount>> {
  return setRead(work, sql`id = ANY(${notifications}::uuid[])`, read);
}

/** Marks the actor's whole inbox read. */
export function markAllRead(work: Work, { until }: MarkAllRead): Promise<Outcome<InboxCount>> {
  return setRead(work, until ? sql`notified_at <= ${until}::timestamptz` : sql`true`, true);
}
