import { ok } from "@taskloom/kit";
import type { Project } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { presentProject, withSchema } from "./present.ts";
import { say } from "./messages.ts";

/** The workspace's projects, oldest first: those in use, or those in the trash. */
export async function listProjects(
  { db, workspaceId }: Scope,
  { trashed = false } = {},
): Promise<Project[]> {
  const rows = await db.project.findMany({
    where: { workspaceId, trashedAt: trashed ? { not: null } : null },
    include: withSchema,
    orderBy: { id: "asc" },
  });
  return rows.map(presentProject);
}

/** The project with this key. One in the trash is found only with `trashed`. */
export async function findProject(
  { db, workspaceId }: Scope,
  key: string,
  { trashed = false } = {},
): Promise<Outcome<Project>> {
  const row = await db.project.findUnique({
    where: { workspaceId_key: { workspaceId, key } },
    include: withSchema,
  });
  if (!row) return refuse("not_found", say.notFound(key), ["project"]);
  if (row.trashedAt && !trashed) {
    return refuse("not_found", say.inTrash(key), ["project"]);
  }
  return ok(presentProject(row));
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
