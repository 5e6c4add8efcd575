import { ok } from "@taskloom/kit";
import { draftTask, newId, TaskId, TaskKey, type CreateTask, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { holdCycle } from "../cycles/find-cycles.ts";
import { resolveFields, storeValues } from "../fields/store-values.ts";
import { findProject } from "../projects/find-projects.ts";
import { indexTask } from "../search/index-text.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import type { Actor, Work } from "../write/work.ts";
import { summarize } from "./present.ts";
import { columnsOf, resolveAssignee, storeLabels } from "./store-task.ts";
import { say } from "./messages.ts";

/**
 * Makes a task and gives it the project's next number. With `askedFor`, only those fields can be
 * required: the person had no way to give the others.
 */
export async function createTask(
  work: Work<Actor | null>,
  input: CreateTask,
  { askedFor }: { askedFor?: readonly string[] } = {},
): Promise<Outcome<Task>> {
  const { db, workspaceId, actor, now } = work;
  const found = await findProject(work, input.project);
  if (!found.ok) return found;
  const project = found.value;

  const id = input.id ?? TaskId.decode(newId());
  if (input.id && (await db.task.count({ where: { workspaceId, id } })) > 0) {
    return refuse("conflict", say.idTaken(), ["id"]);
  }
  const fields = await resolveFields(work, project, input, { askedFor });
  if (!fields.ok) return fields;
  const draft = draftTask(
    { ...input, id, fields: fields.value },
    { project, now, creator: actor?.ref ?? null },
  );
  if (!draft.ok) return draft;
  const assignee = await resolveAssignee(work, draft.value.assignee);
  if (!assignee.ok) return assignee;
  const parent = input.parent ? await resolveParent(work, input.parent) : ok({});
  if (!parent.ok) return parent;

  // If the fields have changed since they were read, this finds no row and the create runs again.
  const { lastNumber: number } = await db.project.update({
    where: {
      workspaceId_id: { workspaceId, id: project.id },
      trashedAt: null,
      schemaVersion: project.schemaVersion,
    },
    data: { lastNumber: { increment: 1 } },
    select: { lastNumber: true },
  });
  // After the project's lock, which is the order in which completing a cycle takes them.
  const cycle = await holdCycle(work, project, draft.value.cycle);
  if (!cycle.ok) return cycle;
  await db.task.createMany({
    data: {
      ...columnsOf({ ...draft.value, ...parent.value }, project),
      workspaceId,
      id,
      projectId: project.id,
      number,
      assigneeId: assignee.value.id,
      creatorId: actor?.id ?? null,
      createdAt: now,
    },
  });

  const task: Task = {
    ...draft.value,
    ...parent.value,
    key: TaskKey.decode(`${project.key}-${number}`),
    assignee: assignee.value.ref,
    labels: await storeLabels(work, { id, labels: [] }, draft.value.labels),
  };
  await storeValues(work, project, task, Object.keys(task.fields));
  await indexTask(work, task);
  work.record({ type: "task.created", data: { task: summarize(task) } });
  return ok(task);
}
