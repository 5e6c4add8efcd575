import { ok } from "@taskloom/kit";
import { LIMITS, type DeleteStatus, type Project } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { withMemory } from "../core/recall.ts";
import { releaseStatus } from "../fields/update-field.ts";
import { lockProject } from "../projects/find-projects.ts";
import { lockTasks } from "../tasks/lock-tasks.ts";
import { saveEdits, type Edit } from "../tasks/save-edits.ts";
import { planEdit } from "../tasks/update-task.ts";
import type { Work } from "../write/work.ts";
import { findStatus, saveStatuses } from "./status-list.ts";
import { say } from "./messages.ts";

/** Removes a status. Its tasks move to another, each as an edit that its history shows. */
export async function deleteStatus(work: Work, input: DeleteStatus): Promise<Outcome<Project>> {
  const found = await lockProject(work, input.project);
  if (!found.ok) return found;
  const doomed = findStatus(found.value, input.status, ["status"]);
  if (!doomed.ok) return doomed;
  const status = doomed.value;
  const others = found.value.statuses.filter((each) => each !== status);
  if (others.length === 0) return refuse("conflict", say.lastStatus());

  const tasks = await work.db.task.findMany({
    where: { workspaceId: work.workspaceId, statusId: status.id },
    select: { id: true },
    take: LIMITS.bulk + 1,
  });
  if (tasks.length > LIMITS.bulk) {
    const limit = LIMITS.bulk.toLocaleString("en");
    return refuse("conflict", say.tooManyToMove(limit));
  }
  if (tasks.length > 0 && !others.some(({ key }) => key === input.moveTo)) {
    return refuse("invalid", say.chooseTarget(), ["moveTo"]);
  }

  const ids = tasks.map(({ id }) => id);
  const locked = await lockTasks(work, ids, { trashed: true });
  if (!locked.ok) return locked;
  const planning = withMemory(work);
  const edits: Edit[] = [];
  for (const task of locked.value.filter((each) => each.status === status.key)) {
    const edit = await planEdit(planning, found.value, task, { status: input.moveTo });
    if (!edit.ok) return edit;
    if (edit.value) edits.push(edit.value);
  }
  await saveEdits(work, edits);
  const project = await saveStatuses(work, await releaseStatus(work, found.value, status), others);
  work.record({ type: "status.deleted", data: { project, status } });
  return ok(project);
}
