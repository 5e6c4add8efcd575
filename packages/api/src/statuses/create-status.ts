import { ok } from "@taskloom/kit";
import {
  CATEGORY_COLORS,
  keyFor,
  LIMITS,
  newId,
  StatusCategory,
  StatusId,
  type CreateStatus,
  type Project,
  type Status,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { lockProject } from "../projects/find-projects.ts";
import type { Work } from "../write/work.ts";
import { checkName, saveStatuses } from "./status-list.ts";
import { say } from "./messages.ts";

/** Adds a status to a project. */
export async function createStatus(work: Work, input: CreateStatus): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const { statuses } = found.value;
  const keys = statuses.map(({ key }) => key);
  const { name, category, key = keyFor(name, keys, "status") } = input;

  if (statuses.length >= LIMITS.statusesPerProject) {
    return refuse("invalid", say.tooMany(LIMITS.statusesPerProject));
  }
  if (keys.includes(key)) return refuse("conflict", say.keyTaken(key), ["key"]);
  const named = checkName(name, statuses);
  if (!named.ok) return named;

  const color = input.color ?? CATEGORY_COLORS[category];
  const status: Status = { id: StatusId.decode(newId()), key, name, category, color };
  const position =
    input.position ?? statuses.findLastIndex((each) => stage(each) <= stage(status)) + 1;
  const project = await saveStatuses(work, found.value, statuses.toSpliced(position, 0, status));
  work.record({ type: "status.created", data: { project, status } });
  return ok(project);
}

function stage({ category }: Status): number {
  return StatusCategory.options.indexOf(category);
}
