import { Prisma, queryPrepared } from "@taskloom/db";
import type { Scope } from "../core/scope.ts";
import { and, or, sql, type Sql } from "../core/sql.ts";
import type { CompiledScope } from "./scope-sql.ts";
import type { SortKey } from "./sort-keys.ts";
import { DIRECTIONS, type Window } from "./window.ts";

/** The ids of a window of a scope, in the order of one of the task's own columns. */
export async function idsByColumn(
  { db }: Scope,
  compiled: CompiledScope,
  key: SortKey,
  window: Window<string>,
): Promise<{ id: string }[]> {
  if (compiled.few?.length === 0) return [];
  const select = sql`t.id, ${key.column}`;
  const { tasks, inOrder } = byColumn(compiled, key, window, { select, most: sql`${window.size}` });
  const query = sql`SELECT t.id FROM (${tasks}) t ORDER BY ${inOrder}`;
  return queryPrepared(db, query, { keepPlan: false });
}

/** The SQL of such a window. It has `select` of each task `t`, and takes at `most` so many from each index. */
export function byColumn(
  { projects, where, tasks, few }: CompiledScope,
  { column, type, optional }: SortKey,
  { order, size, after }: Window<string>,
  { select, most }: { select: Sql; most: Sql },
): { tasks: Sql; inOrder: Sql } {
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
    return {
      tasks: sql`SELECT ${select} FROM ${tasks} AND ${or(runs)} ORDER BY ${inOrder} LIMIT ${size}`,
      inOrder,
    };
  }

  // Each index is in order within one project, and holds tasks with no value at one end only. So
  // this reads a page's worth from each such run, and keeps the first of them all.
  const heads = runs.map(
    (run) => sql`(
      SELECT ${select} FROM task t WHERE ${where} AND t.project_id = chosen.id AND ${run}
      ORDER BY ${column} ${direction}, t.id ${direction} LIMIT ${most}
    )`,
  );
  return {
    tasks: sql`
      SELECT t.*
      FROM (VALUES ${Prisma.join(projects.map(({ id }) => sql`(${id}::uuid)`))}) chosen(id),
        LATERAL (${Prisma.join(heads, " UNION ALL ")}) t
      ORDER BY ${inOrder} LIMIT ${size}`,
    inOrder,
  };
}
