import { groupBy } from "@taskloom/kit";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { nudge } from "../events/feed.ts";
import { defineReader } from "../jobs/define.ts";
import { notify } from "./notify.ts";
import { NEWS_TYPES, newsOf, type News, type NewsEvent, type Surroundings } from "./rules.ts";

/** An old event, as in a log from before there was an inbox, makes watchers but is no news. */
const FRESH_MS = 7 * 86_400_000;

const MENTIONS = "%](mention:%";

async function loadMembers({ db, workspaceId }: Scope): Promise<Surroundings["memberId"]> {
  const members = await db.person.findMany({
    where: { workspaceId, role: { not: null } },
    select: { id: true, email: true },
  });
  const ids = new Map(members.flatMap(({ id, email }) => [id, email].map((ref) => [ref, id])));
  return (ref) => (ref ? ids.get(ref) : undefined);
}

/** What new tasks were made with, where that mentions someone: the text before its first edit. */
async function loadDescriptions(scope: Scope, events: NewsEvent[]): Promise<Map<string, string>> {
  const ids = events.filter(({ type }) => type === "task.created").map(({ data }) => data.task.id);
  if (ids.length === 0) return new Map();
  const rows = await scope.db.$queryRaw<{ id: string; description: string }[]>`
    SELECT id, coalesce((
      SELECT data#>>'{before,description}' FROM event e
      WHERE e.workspace_id = t.workspace_id AND e.task_id = t.id AND data->'before' ? 'description'
      ORDER BY seq LIMIT 1
    ), description) AS description
    FROM task t WHERE workspace_id = ${scope.workspaceId}::uuid AND id = ANY(${ids}::uuid[])
      AND description LIKE ${MENTIONS}`;
  return new Map(rows.map(({ id, description }) => [id, description]));
}

interface Joiner {
  taskId: string;
  personId: string;
  seq: number;
}

async function storeJoiners(scope: Scope, joiners: Joiner[]): Promise<void> {
  if (joiners.length === 0) return;
  await scope.db.$executeRaw`
    INSERT INTO watch (workspace_id, task_id, person_id, watching, seq)
    SELECT t.workspace_id, t.id, "personId", true, max(seq)
    FROM jsonb_to_recordset(${JSON.stringify(joiners)}::jsonb) AS j("taskId" uuid, "personId" uuid, seq bigint)
    JOIN task t ON t.workspace_id = ${scope.workspaceId}::uuid AND t.id = "taskId"
    GROUP BY 1, 2, 3
    ON CONFLICT (workspace_id, task_id, person_id) DO UPDATE SET watching = true, seq = excluded.seq
    WHERE watch.seq < excluded.seq`;
  await nudge(
    scope,
    joiners.map(({ personId }) => personId),
  );
}

/** Turns events into notifications and watchers. */
export const inboxReader = defineReader({
  name: "inbox",
  types: NEWS_TYPES,
  // A new task that is for nobody, and a card that is only dragged, are not even loaded.
  where: sql`e.source NOT IN ('import', 'sample') AND CASE e.type
    WHEN 'task.created' THEN e.data#>>'{task,assignee}' IS NOT NULL OR (
      SELECT description LIKE ${MENTIONS} FROM task t
      WHERE t.workspace_id = e.workspace_id AND t.id = e.task_id
    )
    WHEN 'task.updated' THEN (e.data->'after') - 'rank' <> '{}'
    ELSE true END`,

  async handle(events, scope) {
    const { db, workspaceId } = scope;
    const memberId = await loadMembers(scope);
    const descriptions = await loadDescriptions(scope, events);
    const eventsByTask = groupBy(events, ({ data }): string => data.task.id);
    const watches = groupBy(
      await db.watch.findMany({
        where: { workspaceId, taskId: { in: Object.keys(eventsByTask) } },
      }),
      ({ taskId }) => taskId,
    );
    const news: News[] = [];
    const joiners: Joiner[] = [];

    for (const [taskId, own = []] of Object.entries(eventsByTask)) {
      const choices = new Map(
        watches[taskId]?.map(({ personId, watching, seq }) => [
          personId,
          { watching, seq: Number(seq) },
        ]),
      );
      const description = descriptions.get(taskId) ?? "";
      for (const event of own) {
        const { seq } = event;
        const found = newsOf(event, { memberId, choices, description });
        if (Date.now() - Date.parse(event.at) < FRESH_MS) news.push(...found.news);
        for (const personId of found.joiners) {
          // Someone who stopped watching after this event has had the last word.
          if ((choices.get(personId)?.seq ?? 0) >= seq) continue;
          choices.set(personId, { watching: true, seq });
          joiners.push({ taskId, personId, seq });
        }
      }
    }
    await storeJoiners(scope, joiners);
    await notify(scope, news);
  },
});
