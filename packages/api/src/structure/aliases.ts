import type { TaskAliasRow } from "@taskloom/db";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";

/** Keeps keys leading to their tasks, in one statement. An `external` key is another tracker's. */
export async function addAliases(
  { db, workspaceId }: Scope,
  aliases: readonly Omit<TaskAliasRow, "workspaceId">[],
): Promise<void> {
  const data = aliases.map((alias) => ({ ...alias, workspaceId, key: alias.key.toUpperCase() }));
  await db.taskAlias.createMany({ data, skipDuplicates: true });
}

/** Selects the id of each task that once had one of `keys`, which are in upper case. */
export function formerlyKeyed(workspaceId: string, keys: readonly string[]): Sql {
  return sql`
    SELECT task_id FROM task_alias WHERE workspace_id = ${workspaceId}::uuid AND key = ANY(${keys})`;
}

/** The last number that still leads to a task which left an earlier project with this key. */
export async function lastFormerNumber({ db, workspaceId }: Scope, key: string): Promise<number> {
  const [{ last }] = await db.$queryRaw<[{ last: number }]>`
    SELECT coalesce(max(split_part(key, '-', 2)::int), 0) AS last FROM task_alias
    WHERE workspace_id = ${workspaceId}::uuid AND NOT external AND starts_with(key, ${`${key}-`})`;
  return last;
}
