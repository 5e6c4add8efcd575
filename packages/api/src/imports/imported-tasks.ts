import type { ImportFormat } from "@taskloom/shared";
import { hash } from "node:crypto";
import type { Scope } from "../core/scope.ts";
import { Base } from "./merge.ts";

/** What an entry of an earlier file became. */
export interface Imported {
  source: string;
  taskId: string;
  /** The import that last counted it as created or updated. */
  importId: string;
  base: Base;
}

/** What an entry is known by from one file to the next. */
export function sourceOf(format: ImportFormat, id: string): string {
  return hash("sha256", `${format} ${id}`, "base64url").slice(0, 22);
}

/** What has become of those of `sources` that were imported into this project. */
export async function findImported(
  { db, workspaceId }: Scope,
  projectId: string,
  sources: readonly string[],
): Promise<Map<string, Imported>> {
  const rows = await db.$queryRaw<(Omit<Imported, "base"> & { base: unknown })[]>`
    SELECT source, task_id AS "taskId", import_id AS "importId", base FROM imported_task
    WHERE workspace_id = ${workspaceId}::uuid AND project_id = ${projectId}::uuid
      AND source = ANY(${sources})`;
  return new Map(rows.map((row) => [row.source, { ...row, base: Base.parse(row.base) }]));
}

/** Stores `rows`, in one statement. */
export async function saveImported(
  { db, workspaceId }: Scope,
  projectId: string,
  rows: readonly Imported[],
): Promise<void> {
  if (rows.length === 0) return;
  await db.$executeRaw`
    INSERT INTO imported_task (workspace_id, project_id, source, task_id, import_id, base)
    SELECT ${workspaceId}::uuid, ${projectId}::uuid, source, "taskId", "importId", base
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS given(source text, "taskId" uuid, "importId" uuid, base jsonb)
    ON CONFLICT (workspace_id, project_id, source) DO UPDATE
    SET import_id = excluded.import_id, base = excluded.base
    WHERE (imported_task.import_id, imported_task.base) <> (excluded.import_id, excluded.base)`;
}
