import { ok, omit } from "@taskloom/kit";
import {
  labelKey,
  type EventMap,
  type Project,
  type Task,
  type TaskId,
  type TaskPatch,
} from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { recall, withMemory } from "../core/recall.ts";
import { recallProject } from "../projects/find-projects.ts";
import { saveEdits, type Edit } from "../tasks/save-edits.ts";
import { planEdit } from "../tasks/update-task.ts";
import type { Work } from "../write/work.ts";
import { labelChanges } from "./changed-since.ts";
import { say } from "./messages.ts";

/** A locked task, and the edit of it that is to be undone. */
export interface Reversal {
  task: Task;
  step: EventMap["task.updated"];
}

/** Puts back what edits changed, each by the rules of any other edit. */
export async function revertEdits(
  given: Work,
  reversals: readonly Reversal[],
): Promise<Map<TaskId, Outcome<Task>>> {
  const remembering = withMemory(given);
  const completions = await completionsBefore(given, reversals);
  const outcomes = new Map<TaskId, Outcome<Task>>();
  const unsaved: Edit[] = [];

  for (const reversal of reversals) {
    const { task, step } = reversal;
    // Each parent is checked against those put back before it, or two could close a loop.
    const alone = Boolean(step.data.before.parentId);
    const planned = await planReversal(alone ? given : remembering, reversal);
    if (!planned.ok || !planned.value) {
      outcomes.set(task.id, planned.ok ? ok(task) : planned);
      continue;
    }
    const { task: edited } = planned.value;
    const completedAt = edited.completedAt && (completions.get(task.id) ?? edited.completedAt);
    const edit = { ...planned.value, task: { ...edited, completedAt } };
    if (alone) await saveEdits(given, [edit]);
    else unsaved.push(edit);
    outcomes.set(task.id, ok(edit.task));
  }
  await saveEdits(given, unsaved);
  return outcomes;
}

async function planReversal(work: Work, { task, step }: Reversal): Promise<Outcome<Edit | null>> {
  const project = await recallProject(work, task.project);
  if (!project.ok) return project;
  const fields = fieldsBefore(project.value, step.data);
  if (!fields.ok) return fields;
  const { added, removed } = labelChanges(step.data);
  // An edit would make the label anew, next to the one that it has been renamed to.
  for (const name of removed) {
    const where = { workspaceId: work.workspaceId, nameKey: labelKey(name) };
    const count = await recall(work, `labels named ${name}`, async () =>
      work.db.label.count({ where }),
    );
    if (count === 0) return refuse("conflict", say.labelGone(name));
  }

  const { before } = step.data;
  const patch: TaskPatch = {
    ...omit(before, ["key", "project", "statusCategory", "labels", "invalidFields", "parentId"]),
    parent: before.parentId,
    fields: fields.value,
    addLabels: removed,
    removeLabels: added,
  };
  return planEdit(work, project.value, task, patch);
}

/** The custom values that an edit replaced, if they still mean what they did. */
function fieldsBefore(
  project: Project,
  { before, units }: Reversal["step"]["data"],
): Outcome<Record<string, unknown>> {
  const keys = Object.keys({ ...before.fields, ...before.invalidFields });
  for (const key of keys) {
    const field = project.fields.find((each) => each.key === key);
    const unit = units[key] ?? field;
    if (!field || field.type !== unit?.type || field.currency !== unit.currency) {
      return refuse("conflict", say.fieldChanged(field?.name ?? key));
    }
  }
  return ok(
    Object.fromEntries(
      keys.map((key) => [key, before.fields?.[key] ?? before.invalidFields?.[key] ?? null]),
    ),
  );
}

/** When each task that an edit reopened had been completed, as the event before that edit shows. */
async function completionsBefore(
  { db, workspaceId }: Work,
  reversals: readonly Reversal[],
): Promise<Map<TaskId, string | null>> {
  const reopened = reversals.filter(({ step }) => step.data.before.statusCategory === "completed");
  if (reopened.length === 0) return new Map();
  const rows = await db.$queryRaw<{ id: TaskId; at: string | null }[]>`
    SELECT id::text, (
      SELECT data#>>'{task,completedAt}' FROM event e
      WHERE workspace_id = ${workspaceId}::uuid AND task_id = edit.id AND e.seq < edit.seq
      ORDER BY e.seq DESC LIMIT 1
    ) AS at
    FROM unnest(${reopened.map(({ task }) => task.id)}::uuid[], ${reopened.map(({ step }) => step.seq)}::bigint[])
      AS edit(id, seq)`;
  return new Map(rows.map(({ id, at }) => [id, at]));
}
