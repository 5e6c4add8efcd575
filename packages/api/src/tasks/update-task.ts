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
import { recallProject } from "../projects/find-projects.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import type { Change, Work } from "../write/work.ts";
import { checkVersion } from "./check-version.ts";
import { lockTask } from "./find-task.ts";
import { mergeDescription } from "./merge-description.ts";
import { saveEdits, type Edit } from "./save-edits.ts";
import { planLabels, resolveAssignee } from "./store-task.ts";

/** Applies a patch to the task that it names. */
export async function updateTask(work: Work, input: UpdateTask): Promise<Outcome<Task>> {
  if (input.parent) await lockGraph(work);
  const task = await lockTask(work, input.task);
  return task.ok ? save(work, task.value, await planUpdate(work, task.value, input)) : task;
}

/** The edit that a request comes to for its locked task, or null for no change. */
export async function planUpdate(
  work: Work,
  before: Task,
  { task: _ref, version, baseDescription, ...given }: UpdateTask,
): Promise<Outcome<Edit | null>> {
  const current = await checkVersion(work, before, version);
  if (!current.ok) return current;
  const patch = mergeDescription(before, given, baseDescription);
  if (!patch.ok) return patch;
  const project = await recallProject(work, before.project);
  return project.ok ? planEdit(work, project.value, before, patch.value) : project;
}

/** Applies a patch to a locked task. One that changes nothing leaves no trace. */
export async function changeTask(
  work: Change,
  project: Project,
  before: Task,
  patch: TaskPatch,
): Promise<Outcome<Task>> {
  return save(work, before, await planEdit(work, project, before, patch));
}

async function save(
  work: Change,
  before: Task,
  edit: Outcome<Edit | null>,
): Promise<Outcome<Task>> {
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
