import { queryPrepared, LostRace } from "@taskloom/db";
import type { Project } from "@taskloom/shared";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";

/**
 * Sets aside a task number for each entry of `projects`, and gives the function that hands them
 * out. Their rows stay locked until the commit, so numbers have no gaps. If a project's fields have
 * changed since it was read, the whole change runs again.
 */
export async function takeNumbers(
  { db, workspaceId }: Scope,
  projects: readonly Project[],
): Promise<(project: Project) => number> {
  const last = new Map<string, number>();
  // In the order of ids, so that two changes cannot wait for each other.
  for (const { id, schemaVersion } of projects.toSorted((a, b) => (a.id < b.id ? -1 : 1))) {
    if (last.has(id)) continue;
    const count = projects.filter((each) => each.id === id).length;
    const [row] = await queryPrepared<{ number: number }[]>(
      db,
      sql`
      UPDATE project SET last_number = last_number + ${count}
      WHERE workspace_id = ${workspaceId}::uuid AND id = ${id}::uuid
        AND trashed_at IS NULL AND schema_version = ${schemaVersion}
      RETURNING last_number AS number`,
    );
    if (!row) throw new LostRace();
    last.set(id, row.number - count);
  }
  return ({ id }) => {
    const number = (last.get(id) ?? 0) + 1;
    last.set(id, number);
    return number;
  };
}
