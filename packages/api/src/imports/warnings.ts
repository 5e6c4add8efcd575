import type { ImportRow } from "@taskloom/db";
import { LIMITS, newId, type ImportWarning } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql, type Sql } from "../core/sql.ts";
import { say } from "./messages.ts";

/** A warning, and the task whose text it may quote. */
export interface Warning extends ImportWarning {
  taskId?: string;
}

/** Those of `warnings` that are kept after `warned` others about rows, and the new count. */
export function limitWarnings(
  warnings: readonly Warning[],
  warned: number,
): { kept: Warning[]; warned: number } {
  let count = warned;
  const kept = warnings.filter(({ row }) => row === null || ++count <= LIMITS.importWarnings);
  return { kept, warned: count };
}

/** Warnings as a report lists them. One about the whole file appears once. */
export function listWarnings(warnings: readonly Warning[], warned: number): ImportWarning[] {
  const general = new Set(warnings.filter(({ row }) => row === null).map(({ message }) => message));
  const unlisted = warned - LIMITS.importWarnings;
  return [
    ...Array.from(general, (message) => ({ row: null, message })),
    ...warnings
      .flatMap(({ row, message }) => (row === null ? [] : { row, message }))
      .sort((a, b) => a.row - b.row),
    ...(unlisted > 0 ? [{ row: null, message: say.moreWarnings(unlisted) }] : []),
  ];
}

/** Stores the warnings of a locked import, and gives its new count of them. */
export async function saveWarnings(
  { db, workspaceId }: Scope,
  job: ImportRow,
  warnings: readonly Warning[],
): Promise<number> {
  const { kept, warned } = limitWarnings(warnings, job.warned);
  const data = kept.map((warning) => ({ ...warning, workspaceId, importId: job.id, id: newId() }));
  if (data.length > 0) await db.importWarning.createMany({ data });
  return warned;
}

/** Forgets what imports hold of the tasks that `doomed` selects, but for the fact that they came. */
export async function forgetImported({ db, workspaceId }: Scope, doomed: Sql): Promise<void> {
  const here = sql`workspace_id = ${workspaceId}::uuid`;
  await db.$executeRaw`
    WITH warnings AS (
      DELETE FROM import_warning WHERE ${here} AND task_id IN (${doomed})
    ), bases AS (
      UPDATE imported_task SET base = '{}' WHERE ${here} AND task_id IN (${doomed})
        AND project_id IN (SELECT id FROM project WHERE ${here} AND trashed_at IS NULL)
    )
    DELETE FROM import WHERE ${here} AND finished_at IS NOT NULL
      AND project IN (SELECT key FROM project WHERE ${here} AND trashed_at IS NOT NULL)`;
}
