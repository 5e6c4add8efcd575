// Planning how to present tasks takes longer than presenting a page of them, so both statements here
// keep their plans. A page whose best plan depends on its filter finds its ids first.
import { queryPrepared, Prisma } from "@taskloom/db";
import { LIMITS, type TaskScope, type TaskSummary } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { and, sql, type Sql } from "../core/sql.ts";
import { rowsOf, selectTasks } from "../tasks/present.ts";
import { headsOf, orderOf } from "./order-by-column.ts";
import type { SortKey } from "./sort-keys.ts";
import type { Window } from "./window.ts";

/** Tasks, and the last event that they reflect. */
export interface Rows {
  seq: number;
  rows: TaskSummary[];
}

/** No window is larger. A kept plan needs its limit in its text, and should not have one for each size. */
const LARGEST_WINDOW = Prisma.raw(String(LIMITS.page + 1));

/**
 * A window of a whole project, or of one of its statuses, for which one index is the best whatever
 * the values. It looks their keys up itself, and is empty if they name nothing.
 */
export function readByIndex(
  scope: Scope,
  { project, group, archived }: TaskScope,
  key: SortKey,
  window: Window<string>,
): Promise<Rows> {
  const here = sql`workspace_id = ${scope.workspaceId}::uuid`;
  // As a value it is known to be one, so its tasks need no sorting.
  const chosen = sql`
    SELECT (SELECT id FROM project WHERE ${here} AND key = ${project} AND trashed_at IS NULL)`;
  const status = typeof group?.value === "string" ? group.value : null;
  const where = and([
    sql`t.${here} AND t.trashed_at IS NULL`,
    archived ? sql`true` : sql`NOT t.archived`,
    group
      ? sql`t.status_id = (SELECT id FROM status WHERE ${here} AND project_id = chosen.id AND key = ${status})`
      : sql`true`,
  ]);
  const heads = headsOf({ chosen, where, select: sql`t.*`, most: LARGEST_WINDOW }, key, window);
  const inOrder = orderOf(key, window);
  const tasks = sql`SELECT t.* FROM ${heads} ORDER BY ${inOrder} LIMIT ${window.size}`;
  return present(scope, { tasks, inOrder });
}

/** These tasks, in this order. */
export function readByIds(scope: Scope, tasks: readonly { id: string }[]): Promise<Rows> {
  return present(scope, { tasks: rowsOf(scope, tasks), inOrder: sql`t.place` });
}

type Found = (TaskSummary | { id: null }) & { seq: bigint | undefined };

/** One statement is one snapshot, so `seq` says exactly which events the rows reflect. */
async function present(
  { db, workspaceId }: Scope,
  { tasks, inOrder }: { tasks: Sql; inOrder: Sql },
): Promise<Rows> {
  // An empty page is one row of nulls.
  const query = sql`
    SELECT page.*, seq FROM event_log LEFT JOIN LATERAL (
      ${selectTasks({ workspaceId }, "summary", tasks)} ORDER BY ${inOrder}
    ) page ON true
    WHERE workspace_id = ${workspaceId}::uuid`;
  const found = await queryPrepared<[Found, ...Found[]]>(db, query);
  const seq = Number(found[0].seq);
  // Blanked, since a copy without it takes as long as checking the whole task.
  for (const row of found) row.seq = undefined;
  return { seq, rows: found.filter((row) => row.id !== null) };
}
