import { Prisma, queryPrepared } from "@taskloom/db";
import type { Scope } from "../core/scope.ts";
import { and, or, sql, type Sql } from "../core/sql.ts";
import type { CompiledScope } from "./scope-sql.ts";
import type { SortKey } from "./sort-keys.ts";
import { DIRECTIONS, type Window } from "./window.ts";

/** The ids of a window of a scope, in the order of one of the task's own columns. */
export async function idsByColumn(
  { db }: Scope,
  { projects, where, tasks, few }: CompiledScope,
  key: SortKey,
  window: Window<string>,
): Promise<{ id: string }[]> {
  if (projects.length === 0 || few?.length === 0) return [];
  const chosen = sql`VALUES ${Prisma.join(projects.map(({ id }) => sql`(${id}::uuid)`))}`;
  const select = sql`t.id, ${key.column}`;
  const found = few
    ? sql`${tasks} AND ${or(runsOf(key, window))}`
    : headsOf({ chosen, where, select, most: sql`${window.size}` }, key, window);
  const query = sql`SELECT t.id FROM ${found} ORDER BY ${orderOf(key, window)} LIMIT ${window.size}`;
  return queryPrepared(db, query, { keepPlan: false });
}

/** What follows `ORDER BY` for the tasks `t`. */
export function orderOf({ column }: SortKey, { order }: Window<string>): Sql {
  const { direction } = DIRECTIONS[order];
  return sql`${column} ${direction} NULLS LAST, t.id ${direction}`;
}

/**
 * The tasks `t` that the window is the first of, for a `FROM`. Each index is in order within one
 * project, and holds tasks with no value at one end only. So this reads a page's worth from each such run.
 */
export function headsOf(
  parts: {
    /** Selects the id of each project, which `where` sees as `chosen.id`. */
    chosen: Sql;
    where: Sql;
    select: Sql;
    most: Sql;
  },
  key: SortKey,
  window: Window<string>,
): Sql {
  const { direction } = DIRECTIONS[window.order];
  const heads = runsOf(key, window).map(
    (run) => sql`(
      SELECT ${parts.select} FROM task t WHERE ${parts.where} AND t.project_id = chosen.id AND ${run}
      ORDER BY ${key.column} ${direction}, t.id ${direction} LIMIT ${parts.most}
    )`,
  );
  return sql`(${parts.chosen}) chosen(id), LATERAL (${Prisma.join(heads, " UNION ALL ")}) t`;
}

/** Tests for what is left of the tasks that have a value, and of those that have none. */
function runsOf({ column, type, optional }: SortKey, { order, after }: Window<string>): Sql[] {
  const { beyond } = DIRECTIONS[order];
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
  return runs;
}
