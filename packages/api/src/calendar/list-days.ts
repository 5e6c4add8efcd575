import { ok } from "@taskloom/kit";
import {
  LIMITS,
  type DayCounts,
  type ListDays,
  type TaskPage,
  type TaskScope,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { sql } from "../core/sql.ts";
import type { ReaderScope } from "../filters/vocabulary.ts";
import { readByIds } from "../views/read-page.ts";
import { DIRECTIONS } from "../views/window.ts";
import { compileScope } from "../views/scope-sql.ts";
import { SORT_KEYS } from "../views/sort-keys.ts";

/** The first few tasks of each day, so that no day can crowd out another. They come in one order. */
export async function listDays(scope: ReaderScope, input: ListDays): Promise<Outcome<TaskPage>> {
  const compiled = await compileScope(scope, input, "count");
  if (!compiled.ok) return compiled;
  const { direction } = DIRECTIONS[input.order];
  const inOrder = sql`sort_key ${direction} NULLS LAST, id ${direction}`;
  const ids = await scope.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM (
      SELECT *, row_number() OVER (PARTITION BY due ORDER BY ${inOrder}) AS place
      FROM (
        SELECT t.id, t.due, ${SORT_KEYS[input.sort].column} AS sort_key
        FROM ${compiled.value.tasks} AND t.due IS NOT NULL
      ) dated
    ) placed
    WHERE place <= ${LIMITS.calendarTasksPerDay}
    ORDER BY ${inOrder} LIMIT ${LIMITS.calendarDays * LIMITS.calendarTasksPerDay}`;
  const { seq, rows } = await readByIds(scope, ids);
  return ok({ items: rows, nextCursor: null, seq });
}

/** How many tasks of a scope are due on each day, for as many days as a month's grid has. */
export async function countDays(scope: ReaderScope, input: TaskScope): Promise<Outcome<DayCounts>> {
  const compiled = await compileScope(scope, input, "count");
  if (!compiled.ok) return compiled;
  const [{ days, seq }] = await scope.db.$queryRaw<[{ days: DayCounts["days"]; seq: bigint }]>`
    SELECT seq, (
      SELECT coalesce(json_agg(counted), '[]') FROM (
        SELECT to_char(t.due, 'YYYY-MM-DD') AS day, count(*)::int AS count
        FROM ${compiled.value.tasks} AND t.due IS NOT NULL
        GROUP BY t.due ORDER BY t.due LIMIT ${LIMITS.calendarDays}
      ) counted
    ) AS days
    FROM event_log WHERE workspace_id = ${scope.workspaceId}::uuid`;
  return ok({ days, seq: Number(seq) });
}
