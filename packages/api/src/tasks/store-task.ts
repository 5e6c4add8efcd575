import { Prisma, type TaskRow } from "@taskloom/db";
import { assertDefined, ok } from "@taskloom/kit";
import {
  labelKey,
  personRef,
  repeatsOn,
  sortText,
  type DraftTask,
  type Project,
  type Recurrence,
  type Task,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { ensureLabels } from "../labels/create-label.ts";
import { findPerson } from "../members/find-person.ts";
import type { Change } from "../write/work.ts";

type Columns = Pick<
  TaskRow,
  | "title"
  | "titleKey"
  | "description"
  | "statusId"
  | "priority"
  | "due"
  | "repeatsOn"
  | "cycle"
  | "estimate"
  | "parentId"
  | "rank"
  | "archived"
  | "updatedAt"
  | "completedAt"
> & { recurrence: Recurrence | typeof Prisma.DbNull };

/** The columns that hold a task's own values. */
export function columnsOf(task: DraftTask, project: Project): Columns {
  const status = project.statuses.find(({ key }) => key === task.status);
  assertDefined(status, "The task rules allow only the project's own statuses");
  const repeatDay = repeatsOn(task, project.timeZone);
  return {
    title: task.title,
    titleKey: sortText(task.title),
    description: task.description,
    statusId: status.id,
    priority: task.priority,
    due: task.due === null ? null : new Date(task.due),
    recurrence: task.recurrence ?? Prisma.DbNull,
    repeatsOn: repeatDay && new Date(repeatDay),
    cycle: task.cycle,
    estimate: task.estimate,
    parentId: task.parentId,
    rank: task.rank,
    archived: task.archived,
    updatedAt: new Date(task.updatedAt),
    completedAt: task.completedAt === null ? null : new Date(task.completedAt),
  };
}

/** The assignee as it is stored, and as the API names them. */
export async function resolveAssignee(
  work: Change,
  ref: string | null,
): Promise<Outcome<{ id: string | null; ref: string | null }>> {
  if (ref === null) return ok({ id: null, ref });
  const person = await findPerson(work, ref, ["assignee"]);
  return person.ok ? ok({ id: person.value.id, ref: personRef(person.value) }) : person;
}

/** Changes a stored task's labels from `before` to `names`, and gives their own spelling. */
export async function storeLabels(
  work: Change,
  before: Pick<Task, "id" | "labels">,
  names: string[],
): Promise<string[]> {
  const { db, workspaceId } = work;
  const owner = { workspaceId, taskId: before.id };
  const removed = before.labels.filter((name) => !names.includes(name));
  if (removed.length > 0) {
    const label = { nameKey: { in: removed.map(labelKey) } };
    await db.taskLabel.deleteMany({ where: { ...owner, label } });
  }

  const added = await ensureLabels(
    work,
    names.filter((name) => !before.labels.includes(name)),
  );
  if (added.length > 0) {
    const data = added.map(({ id }) => ({ ...owner, labelId: id }));
    await db.taskLabel.createMany({ data, skipDuplicates: true });
  }
  return names.map(
    (name) => added.find((each) => labelKey(each.name) === labelKey(name))?.name ?? name,
  );
}
