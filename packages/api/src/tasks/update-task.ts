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
import { holdCycle } from "../cycles/find-cycles.ts";
import { resolveFields, storeValues } from "../fields/store-values.ts";
import { findProject } from "../projects/find-projects.ts";
import { indexTask } from "../search/index-text.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import type { Change, Work } from "../write/work.ts";
import { checkVersion } from "./check-version.ts";
import { lockTask } from "./find-task.ts";
import { summarize } from "./present.ts";
import { columnsOf, resolveAssignee, storeLabels } from "./store-task.ts";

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
  const { db, workspaceId, now } = work;
  const fields = await resolveFields(work, project, patch, { task: before });
  if (!fields.ok) return fields;
  const patched = applyPatch(before, { ...patch, fields: fields.value }, { project, now });
  if (!patched.ok) return patched;
  const assignee =
    patch.assignee === undefined ? undefined : await resolveAssignee(work, patch.assignee);
  if (assignee && !assignee.ok) return assignee;
  const parent = patch.parent ? await resolveParent(work, patch.parent, before) : ok({});
  if (!parent.ok) return parent;
  const cycle = patch.cycle === before.cycle ? ok() : await holdCycle(work, project, patch.cycle);
  if (!cycle.ok) return cycle;

  const task: Task = {
    ...patched.value,
    ...parent.value,
    assignee: assignee ? assignee.value.ref : before.assignee,
    labels: await storeLabels(work, before, patched.value.labels),
    version: before.version + 1,
  };
  const changes = diffTask(before, task);
  if (!changes) return ok(before);

  await db.task.updateMany({
    where: { workspaceId, id: task.id },
    data: {
      ...columnsOf(task, project),
      ...(assignee && { assigneeId: assignee.value.id }),
      version: task.version,
    },
  });
  const keys = Object.keys({ ...changes.after.fields, ...changes.after.invalidFields });
  await storeValues(work, project, task, keys);
  await indexTask(work, task, before);
  const units = Object.fromEntries(
    project.fields
      .filter(({ key }) => keys.includes(key))
      .map(({ key, type, currency }) => [key, { type, currency }]),
  );
  work.record({ type: "task.updated", data: { task: summarize(task), ...changes, units } });
  return ok(task);
}
