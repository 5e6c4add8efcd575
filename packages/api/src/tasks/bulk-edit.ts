import { err, ok } from "@taskloom/kit";
import {
  LIMITS,
  type ChangedTasks,
  type Failure,
  type ManyTasks,
  type Task,
  type UpdateTasks,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { withMemory } from "../core/recall.ts";
import { recallProject } from "../projects/find-projects.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import type { Work } from "../write/work.ts";
import { lockTasks } from "./lock-tasks.ts";
import { say } from "./messages.ts";
import { summarize } from "./present.ts";
import { saveEdits, type Edit } from "./save-edits.ts";
import { setTrashed } from "./trash-task.ts";
import { planEdit } from "./update-task.ts";

/** Applies one patch to many tasks, each by the rules of a single edit. */
export async function updateTasks(
  given: Work,
  { tasks: refs, patch }: UpdateTasks,
): Promise<Outcome<ChangedTasks>> {
  // Every task stores its own copy, and so does its event.
  if (Buffer.byteLength(JSON.stringify(patch)) * refs.length > LIMITS.bulkBytes) {
    return refuse("too_large", say.bulkTooLarge(LIMITS.bulkBytes / 2 ** 20), ["patch"]);
  }
  const work = withMemory(given);
  if (patch.parent) await lockGraph(work);
  const tasks = await lockTasks(work, refs);
  if (!tasks.ok) return tasks;

  const edits: Edit[] = [];
  const items: Task[] = [];
  for (const task of tasks.value) {
    const project = await recallProject(work, task.project);
    if (!project.ok) return project;
    const edit = await planEdit(work, project.value, task, patch);
    if (!edit.ok) return err(blame(task, edit.error));
    if (edit.value) edits.push(edit.value);
    items.push(edit.value?.task ?? task);
  }
  await saveEdits(work, edits);
  return ok({ items: items.map(summarize) });
}

/** Moves many tasks to the trash. Those that are there already stay. */
export function deleteTasks(work: Work, input: ManyTasks): Promise<Outcome<ChangedTasks>> {
  return moveAll(work, input, work.now);
}

/** Brings many tasks back from the trash. */
export function restoreTasks(work: Work, input: ManyTasks): Promise<Outcome<ChangedTasks>> {
  return moveAll(work, input, null);
}

async function moveAll(
  work: Work,
  input: ManyTasks,
  trashedAt: Date | null,
): Promise<Outcome<ChangedTasks>> {
  const tasks = await lockTasks(work, input.tasks, { trashed: true });
  if (!tasks.ok) return tasks;
  const moving = tasks.value.filter((task) => (task.trashedAt === null) !== (trashedAt === null));
  const moved = new Map((await setTrashed(work, moving, trashedAt)).map((task) => [task.id, task]));
  return ok({ items: tasks.value.map((task) => summarize(moved.get(task.id) ?? task)) });
}

/** Says which task refused the patch. */
function blame({ key }: Task, { code, message, issues }: Failure): Failure {
  return {
    code,
    message: say.bulkRefused(key, message),
    issues: issues.map((issue) => ({ ...issue, path: ["patch", ...issue.path] })),
  };
}
