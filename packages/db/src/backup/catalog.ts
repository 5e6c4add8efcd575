import pg from "pg";
import type { Connection } from "../connection.ts";
import type { Migration } from "../migrate.ts";
import type { AttachmentRef, Manifest } from "./format.ts";

/**
 * The tables or types that `migrations` make. A database may hold others, which are not ours to
 * copy or to drop.
 */
export function madeBy(migrations: readonly Migration[], kind: "TABLE" | "TYPE"): string[] {
  const making = new RegExp(`(?:CREATE ${kind}|ALTER ${kind} "\\w+" RENAME TO) "(\\w+)"`, "g");
  return migrations.flatMap(({ sql }) => Array.from(sql.matchAll(making), ([, name = ""]) => name));
}

/** Those of `names` that exist, with the columns that hold their data. */
export async function listTables(
  connection: Connection,
  names: string[],
): Promise<Manifest["tables"]> {
  const { rows } = await connection.query<Manifest["tables"][number]>(
    `SELECT c.relname::text AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
     FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
     WHERE c.relnamespace = 'public'::regnamespace AND c.relkind = 'r' AND c.relname = ANY($1)
       AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
     GROUP BY c.relname ORDER BY c.relname`,
    [names],
  );
  return rows;
}

/** A table and its columns, as `COPY` takes them. */
export function copyTarget({ name, columns }: Manifest["tables"][number]): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}

/** Every attachment, those in the trash too. An old schema has none. */
export async function listAttachments(
  connection: Connection,
): Promise<(AttachmentRef & { size: number })[]> {
  if ((await listTables(connection, ["attachment"])).length === 0) return [];
  const { rows } = await connection.query<AttachmentRef & { size: number }>(
    `SELECT workspace_id AS "workspaceId", id, size FROM attachment ORDER BY workspace_id, id`,
  );
  return rows;
}
