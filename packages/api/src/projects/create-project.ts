import { ok } from "@taskloom/kit";
import {
  CATEGORY_COLORS,
  colorFor,
  newId,
  type CreateProject,
  type Project,
  type Status,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { presentProject, withSchema } from "./present.ts";
import { say } from "./messages.ts";

const FIRST_STATUSES: Pick<Status, "key" | "name" | "category">[] = [
  { key: "backlog", name: "Backlog", category: "backlog" },
  { key: "todo", name: "Todo", category: "unstarted" },
  { key: "in_progress", name: "In progress", category: "started" },
  { key: "done", name: "Done", category: "completed" },
  { key: "canceled", name: "Canceled", category: "canceled" },
];

/** Makes a project with one status for each category. */
export async function createProject(
  { db, workspaceId, now, record }: Work,
  { key, name, color = colorFor(key) }: CreateProject,
): Promise<Outcome<Project>> {
  const taken = await db.project.findUnique({ where: { workspaceId_key: { workspaceId, key } } });
  if (taken) {
    const message = taken.trashedAt ? say.keyInTrash(key) : say.keyTaken(key);
    return refuse("conflict", message, ["key"]);
  }

  const statuses = FIRST_STATUSES.map((status, position) => ({
    ...status,
    id: newId(),
    color: CATEGORY_COLORS[status.category],
    position,
  }));
  const project = presentProject(
    await db.project.create({
      data: {
        workspaceId,
        id: newId(),
        key,
        name,
        color,
        createdAt: now,
        statuses: { create: statuses },
      },
      include: withSchema,
    }),
  );
  record({ type: "project.created", data: { project } });
  return ok(project);
}
