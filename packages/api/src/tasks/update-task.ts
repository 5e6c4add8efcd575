import { ok } from "@taskloom/kit";
import {
  applyPatch,
  diffTask,
  type Project,
  type Task,
  type TaskPatch,
  type UpdateTask,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { recall } from "../core/recall.ts";
import { holdCycle } from "../cycles/find-cycles.ts";
import { resolveFields } from "../fields/store-values.ts";
import { findProject } from "../projects/find-projects.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import type { Change, Work } from "../write/work.ts";
import { checkVersion } from "./check-version.ts";
import { lockTask } from "./find-task.ts";
import { saveEdits, type Edit } from "./save-edits.ts";
import { planLabels, resolveAssignee } from "./store-task.ts";

/** Applies a patch to the task that it names. */
export async function updateTask(
  work: Work,
  { task: ref, version, ...patch }: UpdateTask,
): Promise<Outcome<Task>> {
  if (patch.parent) await lockGraph(work);
  const task = await lockTask(work, ref);
  if (!task.ok) return task;
  const current = await checkVersion(work, task.value, version);
  if (!current.ok) return current;
  const project = await findProject(work, task.value.project);
  return project.ok ? changeTask(work, project.value, task.value, patch) : project;
}

/** Applies a patch to a locked task. One that changes nothing leaves no trace. */
export async function changeTask(
  work: Change,
  project: Project,
  before: Task,
  patch: TaskPatch,
): Promise<Outcome<Task>> {
  const edit = await planEdit(work, project, before, patch);
  if (!edit.ok) return edit;
  if (edit.value) await saveEdits(work, [edit.value]);
  return ok(edit.value?.task ?? before);
}

/**
 * Checks a patch against every rule, and gives the edit that it comes to, or null for no change.
 * A bulk edit asks this of each task, so what the patch refers to is read through `recall`.
 */
export async function planEdit(
  work: Change,
  project: Project,
  before: Task,
  patch: TaskPatch,
): Promise<Outcome<Edit | null>> {
  const { now } = work;
  const fields = await resolveFields(work, project, patch, { task: before });
  if (!fields.ok) return fields;
  const patched = applyPatch(before, { ...patch, fields: fields.value }, { project, now });
  if (!patched.ok) return patched;
  const assignee =
    patch.assignee === undefined ? undefined : await resolveAssignee(work, patch.assignee);
  if (assignee && !assignee.ok) return assignee;
  const parent = patch.parent ? await resolveParent(work, patch.parent, before) : ok({});
  if (!parent.ok) return parent;
  const cycle =
    patch.cycle === before.cycle
      ? ok()
      : await recall(work, `cycle ${project.id} ${patch.cycle}`, () =>
          holdCycle(work, project, patch.cycle),
        );
  if (!cycle.ok) return cycle;

  const labels = await planLabels(work, before, patched.value.labels);
  const task: Task = {
    ...patched.value,
    ...parent.value,
    assignee: assignee ? assignee.value.ref : before.assignee,
    labels: labels.names,
    version: before.version + 1,
  };
  const changes = diffTask(before, task);
  const references = { ...(assignee && { assigneeId: assignee.value.id }) };
  return ok(changes && { project, before, task, changes, labels, references });
}
