import { assertDefined, omit, unwrapOrThrow } from "@taskloom/kit";
import {
  defaultStatus,
  diffTask,
  draftTask,
  labelKey,
  OPEN_CATEGORIES,
  rankInList,
  TaskKey,
  type Project,
  type Task,
} from "@taskloom/shared";
import { storeValues } from "../fields/store-values.ts";
import { ensureLabels } from "../labels/create-label.ts";
import { indexTasks } from "../search/index-text.ts";
import { summarize } from "../tasks/present.ts";
import { columnsOf, saveLabels } from "../tasks/store-task.ts";
import { insertRows } from "../tasks/write-rows.ts";
import type { Change } from "../write/work.ts";
import type { Decision } from "./decide-tasks.ts";
import type { Entry } from "./packed-plan.ts";
import type { People } from "./people.ts";

/** What storing a batch works with. The project is locked. */
export interface Batch {
  project: Project;
  people: People;
  /** When the import was asked for, which is where its tasks go in manual order. */
  startedAt: Date;
  /** Numbers above this one were set aside for entries that bring their own. */
  lastForeignNumber: number;
}

/** `createTask` for many, with their own dates: a few statements, whatever their number. */
export async function createTasks(
  work: Change,
  batch: Batch,
  decisions: readonly Decision[],
): Promise<Task[]> {
  if (decisions.length === 0) return [];
  const { db, workspaceId, now } = work;
  const { project, people, startedAt, lastForeignNumber } = batch;
  const names = decisions.flatMap(({ patch }) => patch.addLabels ?? []);
  const distinct = [...Map.groupBy(names, labelKey).values()];
  const made = await ensureLabels(
    work,
    distinct.flatMap((alike) => alike.slice(0, 1)),
  );
  const labels = new Map(made.map((label) => [labelKey(label.name), label]));

  const keptNumber = ({ number }: Entry): number | undefined =>
    number !== null && number > lastForeignNumber ? number : undefined;
  const count = decisions.filter(({ entry }) => keptNumber(entry) === undefined).length;
  const { lastNumber } = await db.project.update({
    where: { workspaceId_id: { workspaceId, id: project.id } },
    data: { lastNumber: { increment: count } },
    select: { lastNumber: true },
  });
  let previous = lastNumber - count;

  const rows = decisions.map(({ entry, taskId: id, patch }) => {
    const number = keptNumber(entry) ?? ++previous;
    const key = TaskKey.decode(`${project.key}-${number}`);
    const [creator, assignee] = [entry.creator, entry.assignee].map((each) =>
      people.get(each ?? ""),
    );
    const { createdAt, closedAt, updatedAt } = timesOf(entry, now);
    const rank = rankInList(startedAt, entry.index);
    const draft = unwrapOrThrow(
      draftTask(
        { ...omit(patch, ["recurrence"]), id, project: project.key, title: entry.title, rank },
        { project, now: new Date(createdAt), creator: creator?.ref ?? null },
      ),
    );
    const own = draft.labels.flatMap((name) => labels.get(labelKey(name)) ?? []);
    const task: Task = {
      ...draft,
      key,
      formerKeys: formerKeysOf(entry, key),
      // As it stood: setting a rule by hand would move its start up to today.
      recurrence: entry.recurrence ?? null,
      labels: own.map(({ name }) => name),
      updatedAt,
      completedAt: draft.completedAt && closedAt,
    };
    recordHistory(work, project, task, closedAt);
    const references = {
      id,
      number,
      assigneeId: assignee?.id ?? null,
      creatorId: creator?.id ?? null,
    };
    return { task, references, labelIds: own.map((label) => label.id) };
  });

  await insertRows(
    work,
    rows.map(({ task, references }) => ({
      ...columnsOf(task, project),
      ...references,
      projectId: project.id,
      version: task.version,
      createdAt: new Date(task.createdAt),
    })),
  );
  await saveLabels(
    work,
    rows.map(({ task, labelIds }) => ({
      taskId: task.id,
      names: task.labels,
      addedIds: labelIds,
      removedKeys: [],
    })),
  );
  const tasks = rows.map(({ task }) => task);
  await storeValues(
    work,
    tasks.map((task) => ({ project, task, keys: Object.keys(task.fields) })),
    { isNew: true },
  );
  await indexTasks(
    work,
    tasks.map((task) => ({ task })),
  );
  return tasks;
}

/** The entry's old key, unless it is the one that its task has here. */
export function formerKeysOf(entry: Entry, key: string): string[] {
  const old = entry.key?.toUpperCase();
  return old === undefined || old === key ? [] : [old];
}

/** `time`, moved if need be to lie between `from` and `to`. */
export function within(time: string, from: string, to: Date): string {
  return new Date(
    Math.min(Math.max(Date.parse(time), Date.parse(from)), to.getTime()),
  ).toISOString();
}

/** An entry's times, in order and none in the future. One that it lacks is taken from the others. */
function timesOf(entry: Entry, now: Date): Record<"createdAt" | "closedAt" | "updatedAt", string> {
  const others = [entry.completedAt, entry.updatedAt, entry.comments[0]?.createdAt];
  const first = entry.createdAt ?? others.filter((time) => typeof time === "string").sort()[0];
  const createdAt = first === undefined ? now.toISOString() : within(first, first, now);
  const closedAt = within(entry.completedAt ?? entry.updatedAt ?? createdAt, createdAt, now);
  return { createdAt, closedAt, updatedAt: within(entry.updatedAt ?? closedAt, createdAt, now) };
}

/** Charts read the log, so a task that was closed later is made open and then closed, at those times. */
function recordHistory(work: Change, project: Project, task: Task, closedAt: string): void {
  const { createdAt } = task;
  const { key: status, category } = defaultStatus(project);
  const isClosedLater = !OPEN_CATEGORIES.includes(task.statusCategory) && closedAt > createdAt;
  if (!isClosedLater || !OPEN_CATEGORIES.includes(category)) {
    work.record({ type: "task.created", data: { task: summarize(task) }, occurredAt: createdAt });
    return;
  }
  const open = {
    ...task,
    status,
    statusCategory: category,
    completedAt: null,
    updatedAt: createdAt,
  };
  const changes = diffTask(open, task);
  assertDefined(changes, "An open status is not a closed one");
  task.version += 1;
  work.record({ type: "task.created", data: { task: summarize(open) }, occurredAt: createdAt });
  work.record({
    type: "task.updated",
    data: { task: summarize(task), ...changes, units: {} },
    occurredAt: closedAt,
  });
}
