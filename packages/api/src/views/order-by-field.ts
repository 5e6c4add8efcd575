import { Prisma } from "@taskloom/db";
import type { Field, FieldType } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { among, sql, type Sql } from "../core/sql.ts";
import { valueLookup } from "../filters/lookups.ts";
import type { CompiledScope } from "./scope-sql.ts";
import { DIRECTIONS, type Position, type Window } from "./window.ts";

type Key = number | string;
type Run = "number" | "string" | "none";

/** The type of each `sortKey` in the field registry. */
const SORTS_AS: Record<FieldType, Run> = {
  number: "number",
  money: "number",
  select: "number",
  multi_select: "number",
  checkbox: "number",
  text: "string",
  date: "string",
  url: "string",
  email: "string",
  person: "string",
};

/**
 * A window of a scope in the order of a custom field, given that field of each project.
 *
 * The order is three runs: values that sort as numbers, those that sort as text, and the tasks
 * with none. Each has an index of its own, and is read only if the page reaches it.
 */
export async function positionsByField(
  scope: Scope,
  compiled: CompiledScope,
  fields: readonly Field[],
  { order, size, after }: Window<Key>,
): Promise<Position<Key>[]> {
  const runs: Run[] = order === "asc" ? ["number", "string", "none"] : ["string", "number", "none"];
  const first = after ? runs.indexOf(runOf(after.value)) : 0;
  const positions: Position<Key>[] = [];

  for (const [index, run] of runs.slice(first).entries()) {
    const window = { order, size: size - positions.length, after: index === 0 ? after : undefined };
    const alike = fields.filter((field) => SORTS_AS[field.type] === run);
    if (window.size === 0 || (run !== "none" && alike.length === 0)) continue;
    const query =
      run === "none"
        ? withoutValue(compiled, fields, window)
        : withValue(scope, compiled, alike, run, window);
    positions.push(...(await scope.db.$queryRaw<Position<Key>[]>(query)));
  }
  return positions;
}

function runOf(key: Key | null): Run {
  if (key === null) return "none";
  return typeof key === "number" ? "number" : "string";
}

function withValue(
  { workspaceId }: Scope,
  { tasks, where, few, criterion }: CompiledScope,
  fields: readonly Field[],
  run: "number" | "string",
  { order, size, after }: Window<Key>,
): Sql {
  const { direction, beyond } = DIRECTIONS[order];
  const [column, type] =
    run === "number" ? [sql`v.sort_number`, sql`float8`] : [sql`v.sort_text`, sql`text`];
  const rest = after
    ? sql`(${column}, v.task_id) ${beyond} (${String(after.value)}::${type}, ${after.id}::uuid)`
    : sql`true`;
  const values = sql`v.workspace_id = ${workspaceId}::uuid AND ${column} IS NOT NULL AND ${rest}`;
  const firstOf = (rows: Sql): Sql => sql`
    SELECT value, id::text FROM (${rows}) ranked
    ORDER BY ranked.value ${direction}, ranked.id ${direction} LIMIT ${size}`;

  if (few) {
    return firstOf(sql`
      SELECT v.value, t.id FROM (SELECT t.id FROM ${tasks}) t, LATERAL (
        SELECT ${column} AS value FROM field_value v
        WHERE ${values} AND v.task_id = t.id AND ${among(sql`v.field_id`, fields)} OFFSET 0
      ) v`);
  }

  // A filter on the sorted field says where in its index to start and to stop.
  const bounds = (criterion.kind === "and" ? criterion.items : [criterion])
    .filter((item) => item.kind === "custom")
    .filter(({ key }) => key === fields[0]?.key);
  const bounded = fields.length === 1 && bounds.length > 0 ? valueLookup(bounds).test : sql`true`;
  return firstOf(sql`
    SELECT head.*
    FROM (VALUES ${Prisma.join(fields.map(({ id }) => sql`(${id}::uuid)`))}) chosen(id), LATERAL (
      SELECT ${column} AS value, v.task_id AS id FROM field_value v JOIN task t ON t.id = v.task_id
      WHERE ${values} AND v.field_id = chosen.id AND ${bounded} AND ${where}
      ORDER BY ${column} ${direction}, v.task_id ${direction} LIMIT ${size}
    ) head`);
}

function withoutValue(
  { tasks }: CompiledScope,
  fields: readonly Field[],
  { order, size, after }: Window<Key>,
): Sql {
  const { direction, beyond } = DIRECTIONS[order];
  return sql`
    SELECT NULL::text AS value, t.id::text FROM ${tasks}
      AND ${after ? sql`t.id ${beyond} ${after.id}::uuid` : sql`true`}
      AND NOT EXISTS (
        SELECT FROM field_value v
        WHERE v.workspace_id = t.workspace_id AND v.task_id = t.id
          AND ${among(sql`v.field_id`, fields)} AND v.value IS NOT NULL
      )
    ORDER BY t.id ${direction} LIMIT ${size}`;
}
