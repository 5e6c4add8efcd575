import { ok } from "@taskloom/kit";
import { draftTask, newId, TaskId, TaskKey, type CreateTask, type Task } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { findProject } from "../projects/find-projects.ts";
import type { Work } from "../write/work.ts";
import { summarize } from "./present.ts";
import { columnsOf, resolveAssignee, storeLabels } from "./store-task.ts";

/** Makes a task and gives it the project's next number. */
export async function createTask(work: Work, input: CreateTask): Promise<Outcome<Task>> {
  const { db, workspaceId, actor, now } = work;
  const found = await findProject(work, input.project);
  if (!found.ok) return found;
  const project = found.value;

  const id = input.id ?? TaskId.decode(newId());
  if (input.id && (await db.task.count({ where: { workspaceId, id } })) > 0) {
    return refuse("conflict", "Another task has this id.", ["id"]);
  }
  const draft = draftTask({ ...input, id }, { project, now, creator: actor.ref });
  if (!draft.ok) return draft;
  const assignee = await resolveAssignee(work, draft.value.assignee);
  if (!assignee.ok) return assignee;

  const { lastNumber: number } = await db.project.update({
    where: { workspaceId_id: { workspaceId, id: project.id }, trashedAt: null },
    data: { lastNumber: { increment: 1 } },
    select: { lastNumber: true },
  });
  await db.task.createMany({
    data: {
      ...columnsOf(draft.value, project),
      workspaceId,
      id,
      projectId: project.id,
      number,
      assigneeId: assignee.value.id,
      creatorId: actor.id,
      createdAt: now,
    },
  });

  const task: Task = {
    ...draft.value,
    key: TaskKey.decode(`${project.key}-${number}`),
    assignee: assignee.value.ref,
    labels: await storeLabels(work, { id, labels: [] }, draft.value.labels),
  };
  work.record({ type: "task.created", data: { task: summarize(task) } });
  return ok(task);
}
