import { assertDefined, map, ok } from "@taskloom/kit";
import {
  draftTask,
  newId,
  TaskId,
  TaskKey,
  type CreateTask,
  type DraftTask,
  type Project,
  type Task,
} from "@taskloom/shared";
import { oneStatement } from "../core/one-statement.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { holdCycle } from "../cycles/find-cycles.ts";
import { resolveFields, storeValues } from "../fields/store-values.ts";
import { recallProject } from "../projects/find-projects.ts";
import { takeNumbers } from "../projects/take-numbers.ts";
import { indexTasks } from "../search/index-text.ts";
import { resolveParent } from "../structure/resolve-parent.ts";
import type { Call } from "../write/group-commit.ts";
import type { Actor, Work } from "../write/work.ts";
import { say } from "./messages.ts";
import { summarize } from "./present.ts";
import {
  columnsOf,
  planLabels,
  readNames,
  resolveAssignee,
  saveLabels,
  type LabelEdit,
} from "./store-task.ts";
import { insertRows, type NewRow } from "./write-rows.ts";

type AnyWork = Work<Actor | null>;

interface Options {
  /** Only these fields can be required: the person had no way to give the others. */
  askedFor?: readonly string[];
}

/** A new task that has passed its project's rules, and has no number yet. */
interface Plan {
  work: AnyWork;
  project: Project;
  draft: DraftTask;
  assigneeId: string | null;
}

/** Makes a task and gives it the project's next number. */
export async function createTask(
  work: AnyWork,
  input: CreateTask,
  options?: Options,
): Promise<Outcome<Task>> {
  return map(await createEach([{ work, input }], options), ([task]) => {
    assertDefined(task, "Each call makes a task");
    return task;
  });
}

/** Makes the task of each call, in the same few statements however many they are. */
export async function createEach(
  calls: readonly Call<CreateTask, AnyWork>[],
  options: Options = {},
): Promise<Outcome<Task[]>> {
  const scope = calls[0]?.work;
  if (!scope) return ok([]);
  const inputs = calls.map(({ input }) => input);
  const id = { in: inputs.flatMap((input) => input.id ?? []) };
  const where = { workspaceId: scope.workspaceId, id };
  if (id.in.length > 0 && (await scope.db.task.count({ where })) > 0) {
    return refuse("conflict", say.idTaken(), ["id"]);
  }
  await readNames(
    scope,
    inputs.map(({ project }) => project),
    inputs,
  );
  const plans: Plan[] = [];
  for (const call of calls) {
    const plan = await planTask(call, options);
    if (!plan.ok) return plan;
    plans.push(plan.value);
  }
  return storeTasks(scope, plans);
}

async function planTask(
  { work, input }: Call<CreateTask, AnyWork>,
  { askedFor }: Options,
): Promise<Outcome<Plan>> {
  const found = await recallProject(work, input.project);
  if (!found.ok) return found;
  const project = found.value;
  const fields = await resolveFields(work, project, input, { askedFor });
  if (!fields.ok) return fields;
  const draft = draftTask(
    { ...input, id: input.id ?? TaskId.decode(newId()), fields: fields.value },
    { project, now: work.now, creator: work.actor?.ref ?? null },
  );
  if (!draft.ok) return draft;
  const assignee = await resolveAssignee(work, draft.value.assignee);
  if (!assignee.ok) return assignee;
  const parent = input.parent ? await resolveParent(work, input.parent) : ok({});
  if (!parent.ok) return parent;
  return ok({
    work,
    project,
    draft: { ...draft.value, ...parent.value, assignee: assignee.value.ref },
    assigneeId: assignee.value.id,
  });
}

async function storeTasks(scope: Scope, plans: readonly Plan[]): Promise<Outcome<Task[]>> {
  // The next group waits for the project's lock, so what needs no number is made ready before it.
  const one = oneStatement(scope);
  const drafts = plans.map(({ project, draft }) => ({
    project,
    task: draft,
    keys: Object.keys(draft.fields),
  }));
  await storeValues(one.scope, drafts, { isNew: true });
  await indexTasks(one.scope, drafts);

  const nextNumber = await takeNumbers(
    scope,
    plans.map(({ project }) => project),
  );
  const made: { task: Task; row: NewRow; labels: LabelEdit }[] = [];
  for (const { work, project, draft, assigneeId } of plans) {
    // After the project's lock, which is the order in which completing a cycle takes them.
    const cycle = await holdCycle(work, project, draft.cycle);
    if (!cycle.ok) return cycle;
    const labels = await planLabels(work, { id: draft.id, labels: [] }, draft.labels);
    const number = nextNumber(project);
    const key = TaskKey.decode(`${project.key}-${number}`);
    const task: Task = { ...draft, key, labels: labels.names };
    work.record({ type: "task.created", data: { task: summarize(task) } });
    const row = {
      ...columnsOf(task, project),
      id: task.id,
      projectId: project.id,
      number,
      assigneeId,
      creatorId: work.actor?.id ?? null,
      version: task.version,
      createdAt: work.now,
    };
    made.push({ task, row, labels });
  }

  await insertRows(
    one.scope,
    made.map(({ row }) => row),
  );
  await saveLabels(
    one.scope,
    made.map(({ labels }) => labels),
  );
  await one.send();
  return ok(made.map(({ task }) => task));
}
