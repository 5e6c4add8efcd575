import { ok, unwrapOrThrow } from "@taskloom/kit";
import {
  CATEGORY_COLORS,
  colorFor,
  FIRST_STATUSES,
  newId,
  type CreateProject,
  type Project,
  type Status,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { lastFormerNumber } from "../structure/aliases.ts";
import type { Work } from "../write/work.ts";
import { findProject } from "./find-projects.ts";
import { firstStatusName, say } from "./messages.ts";

/** The statuses that a new project has, named in the reader's language. */
export function firstStatuses(): Pick<Status, "key" | "name" | "category">[] {
  return FIRST_STATUSES.map((status) => ({ ...status, name: firstStatusName[status.category]() }));
}

/** Makes a project with one status for each category. */
export async function createProject(
  { db, workspaceId, now, record }: Work,
  { key, name, color = colorFor(key), timeZone = "UTC" }: CreateProject,
): Promise<Outcome<Project>> {
  const taken = await db.project.findUnique({ where: { workspaceId_key: { workspaceId, key } } });
  if (taken) {
    const message = taken.trashedAt ? say.keyInTrash(key) : say.keyTaken(key);
    return refuse("conflict", message, ["key"]);
  }

  const statuses = firstStatuses().map((status, position) => ({
    ...status,
    id: newId(),
    color: CATEGORY_COLORS[status.category],
    position,
  }));
  await db.project.create({
    data: {
      workspaceId,
      id: newId(),
      key,
      name,
      color,
      timeZone,
      lastNumber: await lastFormerNumber({ db, workspaceId }, key),
      createdAt: now,
      statuses: { create: statuses },
    },
  });
  const project = unwrapOrThrow(await findProject({ db, workspaceId }, key));
  record({ type: "project.created", data: { project } });
  return ok(project);
}
