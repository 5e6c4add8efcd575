import { ok } from "@taskloom/kit";
import {
  nextRecurrence,
  repeatsOn,
  today,
  type CalendarDate,
  type CreateTask,
  type EventDraft,
  type Project,
  type Task,
} from "@taskloom/shared";
import type { Outcome } from "../core/outcome.ts";
import { findCycles } from "../cycles/find-cycles.ts";
import { findPerson } from "../members/find-person.ts";
import { findProject } from "../projects/find-projects.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import { lockGraph } from "../structure/lock-graph.ts";
import { createTask } from "../tasks/create-task.ts";
import { lockTask } from "../tasks/find-task.ts";
import { changeTask } from "../tasks/update-task.ts";
import type { Change, Work } from "../write/work.ts";
import { untick } from "./untick.ts";

/**
 * Makes the next task of a series, if it is owed, and passes the rule on to it. That is one
 * transaction under the task's lock, so a second server, or a second completion, finds no rule.
 */
export async function repeatTask(work: Work<null>, id: string): Promise<Outcome<unknown>> {
  await lockGraph(work, { shared: true });
  const found = await lockTask(work, id);
  if (!found.ok || !found.value.recurrence) return ok();
  const task = found.value;
  const project = await findProject(work, task.project);
  if (!project.ok) return ok();

  const day = today(work.now, project.value.timeZone);
  const owedOn = repeatsOn(task, project.value.timeZone);
  if (owedOn === null || (owedOn > day && task.completedAt === null)) return ok();
  const recurrence = nextRecurrence(found.value.recurrence, { day, completedOn: owedOn });
  if (!recurrence) return changeTask(work, project.value, task, { recurrence: null });

  const input = { ...(await copyOf(work, project.value, task, recurrence.start)), recurrence };
  const events: EventDraft[] = [];
  const held = { ...work, record: (event: EventDraft) => void events.push(event) };
  // Nobody is there to fill in a field that has become required, so none is asked for.
  const made = await createTask(held, input, { askedFor: [] });
  if (!made.ok) return made;
  await copyFlaggedValues(work, task, made.value);
  const passed = await changeTask(held, project.value, task, { recurrence: null });
  for (const event of events) work.record(linkSeries(event, task, made.value));
  return passed;
}

/** Has the events of the two tasks name each other. */
function linkSeries(event: EventDraft, last: Task, next: Task): EventDraft {
  if (event.type === "task.updated")
    return { ...event, data: { ...event.data, repeatedAs: next.key } };
  if (event.type !== "task.created") return event;
  const task = { ...event.data.task, invalidFields: last.invalidFields };
  return { ...event, data: { task, repeats: last.key } };
}

/** What the next task starts with. Its status, comments, links and sub-tasks start afresh. */
async function copyOf(
  work: Change,
  project: Project,
  task: Task,
  due: CalendarDate,
): Promise<CreateTask> {
  const { title, priority, labels, estimate, assignee, parentId } = task;
  const person = assignee === null ? undefined : await findPerson(work, assignee, []);
  const parent = parentId === null ? undefined : await resolveParent(work, parentId);
  const onDue = { startsOn: { lte: new Date(due) }, endsOn: { gte: new Date(due) } };
  const [cycle] =
    task.cycle === null ? [] : await findCycles(work, project, { ...onDue, completedAt: null });
  // A field's default fills only what is both empty and required.
  const named = project.fields.filter(
    ({ key, required }) => !required || key in task.invalidFields,
  );
  const fields = { ...Object.fromEntries(named.map(({ key }) => [key, null])), ...task.fields };

  return {
    project: project.key,
    title,
    priority,
    labels,
    estimate,
    due,
    fields,
    description: untick(task.description),
    // Someone who has left keeps their tasks, but gets no new ones.
    assignee: person?.ok && person.value.role !== null ? assignee : null,
    parent: parent?.ok ? parentId : null,
    cycle: cycle?.number,
  };
}

/** Values that today's rules refuse go along as they were entered, and are flagged there too. */
async function copyFlaggedValues({ db, workspaceId }: Change, from: Task, to: Task): Promise<void> {
  await db.$executeRaw`
    INSERT INTO field_value (workspace_id, task_id, field_id, original, original_unit, original_text)
    SELECT workspace_id, ${to.id}::uuid, field_id, original, original_unit, original_text
    FROM field_value
    WHERE workspace_id = ${workspaceId}::uuid AND task_id = ${from.id}::uuid AND value IS NULL`;
}
