import { queryPrepared } from "@taskloom/db";
import { ok } from "@taskloom/kit";
import type { Project } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { recall, type Lookup } from "../core/recall.ts";
import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";
import { presentProject, projectColumns } from "./present.ts";
import { say } from "./messages.ts";

/** The workspace's projects, oldest first: those in use, or those in the trash. */
export async function listProjects(
  { db, workspaceId }: Scope,
  { trashed = false } = {},
): Promise<Project[]> {
  const rows = await queryPrepared<{ json: string }[]>(
    db,
    sql`
    SELECT ${projectColumns} FROM project p
    WHERE p.workspace_id = ${workspaceId}::uuid AND (p.trashed_at IS NOT NULL) = ${trashed} ORDER BY p.id`,
  );
  return rows.map(({ json }) => presentProject(json));
}

/** The project with this key. One in the trash is found only with `trashed`. */
export async function findProject(
  { db, workspaceId }: Scope,
  key: string,
  { trashed = false } = {},
): Promise<Outcome<Project>> {
  const [row] = await queryPrepared<{ json: string }[]>(
    db,
    sql`
    SELECT ${projectColumns} FROM project p WHERE p.workspace_id = ${workspaceId}::uuid AND p.key = ${key}`,
  );
  if (!row) return refuse("not_found", say.notFound(key), ["project"]);
  const project = presentProject(row.json);
  if (project.trashedAt && !trashed) {
    return refuse("not_found", say.inTrash(key), ["project"]);
  }
  return ok(project);
}

/** `findProject`, once for all the tasks of a scope that has a memory. */
export function recallProject(scope: Scope, key: string): Promise<Outcome<Project>> {
  return recall(scope, `project ${key}`, () => findProject(scope, key));
}

/** The projects in use that have these keys, for `recallProject`. */
export function projectsNamed({ workspaceId }: Scope, keys: readonly string[]): Lookup {
  return {
    kind: "project",
    names: keys,
    select: (names) => sql`
      SELECT p.key AS name, ${projectColumns} FROM project p
      WHERE p.workspace_id = ${workspaceId}::uuid AND p.key = ANY(${names}) AND p.trashed_at IS NULL`,
    parse: (json) => ok(presentProject(json)),
  };
}

/** Like `findProject`, and keeps others from changing the project or its statuses meanwhile. */
export async function lockProject(
  work: Scope,
  key: string,
  options?: { trashed: boolean },
): Promise<Outcome<Project>> {
  await work.db.$executeRaw`
    SELECT FROM project WHERE workspace_id = ${work.workspaceId}::uuid AND key = ${key}
    FOR NO KEY UPDATE`;
  return findProject(work, key, options);
}
