import { ok } from "@taskloom/kit";
import type { Failure, KeptTask, Task, TaskId, UndoCommand, Undone } from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { addLink, removeLink } from "../structure/change-links.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import { lockTasks } from "../tasks/lock-tasks.ts";
import { summarize } from "../tasks/present.ts";
import { setTrashed } from "../tasks/trash-task.ts";
import type { Work } from "../write/work.ts";
import { changedSince, whoChanged, type Doubt } from "./changed-since.ts";
import { say } from "./messages.ts";
import { readCommand, type Step } from "./read-command.ts";
import { revertEdits } from "./revert-edits.ts";
import { revertMove } from "./revert-move.ts";

/** A step of the command, and its task as it is now, locked. */
interface Target {
  step: Step;
  task: Task;
}

/**
 * Puts back what one of the actor's commands did to tasks. A task on which that would overwrite a
 * later change is left whole, and named. This is a command like any other, so its undo is a redo.
 */
export async function undoCommand(work: Work, { command }: UndoCommand): Promise<Outcome<Undone>> {
  const steps = await readCommand(work, command);
  if (!steps.ok) return steps;
  if (steps.value.some(touchesGraph)) await lockGraph(work);
  const tasks = await lockSurvivors(work, steps.value);
  if (!tasks.ok) return tasks;

  const kept: KeptTask[] = [];
  const targets: Target[] = [];
  for (const step of steps.value) {
    const task = tasks.value.find(({ id }) => id === step.data.task.id);
    const { key } = task ?? step.data.task;
    if (task && (!task.trashedAt || step.type === "task.deleted")) targets.push({ step, task });
    else kept.push({ key, reason: "gone", message: say.gone(key) });
  }

  const doubts = targets.flatMap((target) => doubtOf(target) ?? []);
  const others = await whoChanged(work, doubts);
  const certain = new Set(doubts.filter(({ isCertain }) => isCertain).map(({ step }) => step));
  const free: Target[] = [];
  for (const target of targets) {
    const { id, key } = target.task;
    const name = others.get(id);
    if (name !== undefined)
      kept.push({ key, reason: "changed", message: say.changedBy(key, name) });
    else if (certain.has(target.step))
      kept.push({ key, reason: "changed", message: say.changed(key) });
    else free.push(target);
  }

  const outcomes = await revert(work, free);
  const items: Undone["items"] = [];
  for (const { task } of free) {
    const outcome = outcomes.get(task.id) ?? ok(task);
    if (!outcome.ok) kept.push(refusedOf(task, outcome.error));
    else if (outcome.value.description === task.description) items.push(summarize(outcome.value));
    else items.push(outcome.value);
  }
  return ok({ items, kept });
}

function touchesGraph({ type, data }: Step): boolean {
  if (type !== "task.updated") return "other" in data;
  return data.before.project !== undefined || Boolean(data.before.parentId);
}

/** Locks those of the tasks that have not gone for good, or to the trash with their project. */
async function lockSurvivors(work: Work, steps: readonly Step[]): Promise<Outcome<Task[]>> {
  const rows = await work.db.task.findMany({
    where: {
      workspaceId: work.workspaceId,
      id: { in: steps.map(({ data }) => data.task.id) },
      project: { trashedAt: null },
    },
    select: { id: true },
  });
  const ids = rows.map(({ id }) => id);
  return lockTasks(work, ids, { trashed: true });
}

/** What speaks against undoing a step. If it `isCertain`, the log is asked only for a name. */
function doubtOf({ step, task }: Target): (Doubt & { isCertain: boolean }) | undefined {
  if (step.type === "task.updated") {
    const properties = changedSince(task, step.data);
    return properties.length > 0 ? { step, properties, isCertain: true } : undefined;
  }
  if (step.type === "task.deleted") return task.trashedAt ? undefined : { step, isCertain: true };
  // Putting a task in the trash would take along whatever others have done with it.
  return "other" in step.data ? undefined : { step, isCertain: false };
}

async function revert(work: Work, targets: readonly Target[]): Promise<Map<TaskId, Outcome<Task>>> {
  const tasksOf = (...types: Step["type"][]): Task[] =>
    targets.filter(({ step }) => types.includes(step.type)).map(({ task }) => task);
  const updates = targets.flatMap(({ step, task }) =>
    step.type === "task.updated" ? { step, task } : [],
  );
  const { moves = [], edits = [] } = Object.groupBy(updates, ({ step }) =>
    step.data.before.project === undefined ? "edits" : "moves",
  );
  const outcomes = new Map([
    ...(await revertEdits(work, edits)),
    ...(await revertMove(work, moves)),
  ]);

  const trashed = await setTrashed(work, tasksOf("task.created", "task.restored"), work.now);
  const restored = await setTrashed(work, tasksOf("task.deleted"), null);
  for (const task of [...trashed, ...restored]) outcomes.set(task.id, ok(task));

  for (const { step, task } of targets) {
    if (!("other" in step.data)) continue;
    const link = { task: task.id, type: step.data.type, other: step.data.other.id };
    const change = await (step.type === "task.linked" ? removeLink : addLink)(work, link);
    outcomes.set(task.id, change.ok ? ok({ ...task, ...change.value.task }) : change);
  }
  return outcomes;
}

function refusedOf({ key }: Task, { message }: Failure): KeptTask {
  return { key, reason: "refused", message: say.refused(key, message) };
}
