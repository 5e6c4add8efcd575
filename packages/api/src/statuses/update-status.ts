import { ok } from "@taskloom/kit";
import type { Project, UpdateStatus } from "@taskloom/shared";
import { isDeepStrictEqual } from "node:util";
import type { Outcome } from "../core/outcome.ts";
import { lockProject } from "../projects/find-projects.ts";
import type { Work } from "../write/work.ts";
import { checkName, findStatus, saveStatuses } from "./status-list.ts";

/** Renames, recolours or moves a status. */
export async function updateStatus(work: Work, input: UpdateStatus): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const before = found.value;
  const current = findStatus(before, input.status, ["status"]);
  if (!current.ok) return current;

  const old = current.value;
  const { name = old.name, color = old.color, position = before.statuses.indexOf(old) } = input;
  const others = before.statuses.filter((each) => each !== old);
  const named = checkName(name, others);
  if (!named.ok) return named;

  const status = { ...old, name, color };
  const statuses = others.toSpliced(position, 0, status);
  if (isDeepStrictEqual(statuses, before.statuses)) return found;
  const project = await saveStatuses(work, before, statuses);
  work.record({ type: "status.updated", data: { project, status, before } });
  return ok(project);
}
