import { ok } from "@taskloom/kit";
import { labelKey, type Project, type Status } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Work } from "../write/work.ts";
import { say } from "./messages.ts";

/** The status of `project` with this key. */
export function findStatus(project: Project, key: string, path: string[]): Outcome<Status> {
  const status = project.statuses.find((each) => each.key === key);
  return status ? ok(status) : refuse("not_found", say.notFound(project.key, key), path);
}

/** Refuses a name that one of `others` has: two columns of one name cannot be told apart. */
export function checkName(name: string, others: Status[]): Outcome<undefined> {
  return others.some((other) => labelKey(other.name) === labelKey(name))
    ? refuse("conflict", say.nameTaken(), ["name"])
    : ok();
}

/** Stores `statuses`, in this order, as those of a locked project. */
export async function saveStatuses(
  { db, workspaceId }: Work,
  project: Project,
  statuses: Status[],
): Promise<Project> {
  const owner = { workspaceId, projectId: project.id };
  await db.status.deleteMany({ where: { ...owner, id: { notIn: statuses.map(({ id }) => id) } } });
  for (const [position, status] of statuses.entries()) {
    if (project.statuses[position] === status) continue;
    await db.status.upsert({
      where: { workspaceId_id: { workspaceId, id: status.id } },
      create: { ...owner, ...status, position },
      update: { name: status.name, color: status.color, position },
    });
  }
  return { ...project, statuses };
}
