import { Prisma } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import { TaskId, type ListTasks, type TaskPage, type TaskSummary } from "@taskloom/shared";
import * as z from "zod";
import { readCursor, toPage } from "../core/cursor.ts";
import type { Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { and, sql, type Sql } from "../core/sql.ts";
import { readHead } from "../events/read-events.ts";
import { summaryColumns, taskJoins } from "../tasks/present.ts";
import { compileScope, type CompiledScope } from "./scope-sql.ts";
import { SORT_KEYS } from "./sort-keys.ts";

type After = { value: string | null; id: string } | undefined;

/** One page of tasks. It continues from the last row's sort key, so a deep page costs no more. */
export async function listTasks(scope: Scope, input: ListTasks): Promise<Outcome<TaskPage>> {
  const { sort, order, limit } = input;
  const key = SORT_KEYS[sort];
  const after = readCursor(
    input.cursor,
    z.object({ sort: z.literal(sort), order: z.literal(order), value: key.value, id: TaskId }),
  );
  if (!after.ok) return after;
  const compiled = await compileScope(scope, input);
  if (!compiled.ok) return compiled;
  if (compiled.value.projects.length === 0) {
    return ok({ items: [], nextCursor: null, seq: (await readHead(scope)).seq });
  }

  // One statement is one snapshot, so `seq` says exactly which events the page reflects.
  const [{ seq, rows }] = await scope.db.$queryRaw<[{ seq: bigint; rows: TaskSummary[] }]>`
    SELECT seq, (
      SELECT coalesce(json_agg(page), '[]') FROM (
        SELECT ${summaryColumns} FROM (${pageOfRows(compiled.value, input, after.value)}) t ${taskJoins}
        ORDER BY ${key.column} ${directionOf(input)} NULLS LAST, t.id ${directionOf(input)}
      ) page
    ) AS rows
    FROM event_log WHERE workspace_id = ${scope.workspaceId}::uuid`;

  const page = toPage(rows, limit, (task) => ({
    sort,
    order,
    value: key.valueOf(task),
    id: task.id,
  }));
  return ok({ ...page, seq: Number(seq) });
}

/**
 * Each index is in order within one project, and holds tasks with no value at one end only. So
 * this reads a page's worth from each such run, and keeps the first of them all.
 */
function pageOfRows({ projects, where }: CompiledScope, input: ListTasks, after: After): Sql {
  const { column, type, optional } = SORT_KEYS[input.sort];
  const direction = directionOf(input);
  const beyond = input.order === "asc" ? sql`>` : sql`<`;
  const size = input.limit + 1;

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
  const heads = runs.map(
    (run) => sql`(
      SELECT t.* FROM task t WHERE ${where} AND t.project_id = chosen.id AND ${run}
      ORDER BY ${column} ${direction}, t.id ${direction} LIMIT ${size}
    )`,
  );

  return sql`
    SELECT t.*
    FROM (VALUES ${Prisma.join(projects.map(({ id }) => sql`(${id}::uuid)`))}) chosen(id),
      LATERAL (${Prisma.join(heads, " UNION ALL ")}) t
    ORDER BY ${column} ${direction} NULLS LAST, t.id ${direction} LIMIT ${size}`;
}

function directionOf({ order }: ListTasks): Sql {
  return order === "asc" ? sql`ASC` : sql`DESC`;
}
