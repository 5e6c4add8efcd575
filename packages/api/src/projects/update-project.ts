import type { Prisma } from "@taskloom/db";
import { ok, unwrapOrThrow } from "@taskloom/kit";
import type { OneProject, Project, UpdateProject } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { findProject, lockProject } from "./find-projects.ts";

/** Changes a project's name, colour or time zone. */
export async function updateProject(work: Work, input: UpdateProject): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const before = found.value;
  const { name = before.name, color = before.color, timeZone = before.timeZone } = input;
  if (name === before.name && color === before.color && timeZone === before.timeZone) return found;

  const project = await save(work, before, { name, color, timeZone });
  work.record({ type: "project.updated", data: { project, before } });
  return ok(project);
}

/** Moves a project to the trash. Its tasks are hidden with it, and are not touched. */
export async function deleteProject(work: Work, input: OneProject): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const project = await save(work, found.value, { trashedAt: work.now });
  work.record({ type: "project.deleted", data: { project } });
  return ok(project);
}

/** Brings a project back from the trash, with its tasks. */
export async function restoreProject(work: Work, input: OneProject): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project, { trashed: true });
  if (!found.ok || found.value.trashedAt === null) return found;
  const project = await save(work, found.value, { trashedAt: null });
  work.record({ type: "project.restored", data: { project } });
  return ok(project);
}

async function save(
  { db, workspaceId }: Work,
  { id, key }: Project,
  data: Prisma.ProjectUpdateManyMutationInput,
): Promise<Project> {
  await db.project.updateMany({ where: { workspaceId, id }, data });
  return unwrapOrThrow(await findProject({ db, workspaceId }, key, { trashed: true }));
}
