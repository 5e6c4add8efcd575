import { queryPrepared, Prisma } from "@taskloom/db";
import { LIMITS, type Direction, type TaskSummary } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { and, or, sql, type Sql } from "../core/sql.ts";
import { summariesIn } from "../tasks/present.ts";
import type { CompiledScope } from "./scope-sql.ts";
import type { SortKey } from "./sort-keys.ts";

/** Where a task stands in an order. A null `value` is among the tasks that have none. */
export interface Position<Value> {
  value: Value | null;
  id: string;
}

/** The part of an order to read: `size` tasks, from its start or from `after`. */
export interface Window<Value> {
  order: Direction;
  size: number;
  after?: Position<Value> | undefined;
}

/** Tasks, and the last event that they reflect. */
interface Rows {
  seq: number;
  rows: TaskSummary[];
}

/** How each direction sorts, and what "further on" is in it. */
export const DIRECTIONS: Record<Direction, { direction: Sql; beyond: Sql }> = {
  asc: { direction: sql`ASC`, beyond: sql`>` },
  desc: { direction: sql`DESC`, beyond: sql`<` },
};

/** No window is larger. A kept plan needs its limit in its text, and should not have one for each size. */
const LARGEST_WINDOW = Prisma.raw(String(LIMITS.page + 1));

/**
 * A window of a scope, in the order of one of the task's own columns. Planning it takes a third as
 * long as running it, which `keepPlan` saves where one index is the best whatever the values.
 */
export function readByColumn(
  scope: Scope,
  { projects, where, tasks, few }: CompiledScope,
  { column, type, optional }: SortKey,
  { order, size, after }: Window<string>,
  { keepPlan = false } = {},
): Promise<Rows> {
  const { direction, beyond } = DIRECTIONS[order];
  const inOrder = sql`${column} ${direction} NULLS LAST, t.id ${direction}`;

  const runs: Sql[] = [];
  if (after?.value !== null) {
    runs.push(
      after
        ? sql`(${column}, t.id) ${beyond} (${after.value}::${type}, ${after.id}::uuid)`
        : sql`${column} IS NOT NULL`,
    );
  }
  if (optional) {
    const rest = after?.value === null ? [sql`t.id ${beyond} ${after.id}::uuid`] : [];
    runs.push(and([sql`${column} IS NULL`, ...rest]));
  }
  if (few || projects.length === 0) {
    const page = sql`SELECT t.* FROM ${tasks} AND ${or(runs)} ORDER BY ${inOrder} LIMIT ${size}`;
    return present(scope, page, inOrder);
  }

  // Each index is in order within one project, and holds tasks with no value at one end only. So
  // this reads a page's worth from each such run, and keeps the first of them all.
  const heads = runs.map(
    (run) => sql`(
      SELECT t.* FROM task t WHERE ${where} AND t.project_id = chosen.id AND ${run}
      ORDER BY ${column} ${direction}, t.id ${direction} LIMIT ${keepPlan ? LARGEST_WINDOW : size}
    )`,
  );
  const page = sql`
    SELECT t.*
    FROM (VALUES ${Prisma.join(projects.map(({ id }) => sql`(${id}::uuid)`))}) chosen(id),
      LATERAL (${Prisma.join(heads, " UNION ALL ")}) t
    ORDER BY ${inOrder} LIMIT ${size}`;
  return present(scope, page, inOrder, keepPlan);
}

/** These tasks, in this order. */
export function readByIds(scope: Scope, tasks: readonly { id: string }[]): Promise<Rows> {
  const ids = sql`${tasks.map(({ id }) => id)}::uuid[]`;
  return present(
    scope,
    sql`SELECT * FROM task WHERE workspace_id = ${scope.workspaceId}::uuid AND id = ANY(${ids})`,
    sql`array_position(${ids}, t.id)`,
  );
}

type Found = (TaskSummary | { id: null }) & { seq: bigint };

const summaries = summariesIn(sql`event_log.workspace_id`);

/** One statement is one snapshot, so `seq` says exactly which events the rows reflect. */
async function present(
  { db, workspaceId }: Scope,
  tasks: Sql,
  inOrder: Sql,
  keepPlan = false,
): Promise<Rows> {
  // As rows, which are parsed here while the rest are still being made. An empty page is one row of nulls.
  const query = sql`
    SELECT page.*, seq FROM event_log LEFT JOIN LATERAL (
      SELECT ${summaries.columns} FROM (${tasks}) t ${summaries.joins} ORDER BY ${inOrder}
    ) page ON true
    WHERE workspace_id = ${workspaceId}::uuid`;
  const found = await queryPrepared<[Found, ...Found[]]>(db, query, { keepPlan });
  const rows: TaskSummary[] = [];
  for (const { seq: _, ...task } of found) if (task.id !== null) rows.push(task);
  return { seq: Number(found[0].seq), rows };
}
