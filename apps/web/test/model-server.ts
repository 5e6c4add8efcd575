import { err, omit, ok, unwrapOrThrow, type Result } from "@taskloom/kit";
import {
  AddComment,
  applyPatch,
  compareTasks,
  CountTasks,
  CreateTask,
  diffTask,
  draftTask,
  failure,
  GetTask,
  inScope,
  Label,
  ListComments,
  ListEvents,
  ListTasks,
  newId,
  OneTask,
  Comment,
  TaskId,
  TaskKey,
  TaskSummary,
  UpdateTask,
  UpdateTasks,
  WorkspaceOverview,
  type EventDraft,
  type Failure,
  type Task,
  type TaskOrder,
  type TaskScope,
  type WorkspaceEvent,
} from "@taskloom/shared";

const at = "2026-03-12T00:00:00.000Z";
const me = { id: newId(), name: "Ana", email: "ana@example.com", role: "owner", joinedAt: at };
const statuses = Object.entries({ todo: "unstarted", doing: "started", done: "completed" }).map(
  ([key, category]) => ({ id: newId(), key, name: key, category, color: "gray" }),
);
const overview = WorkspaceOverview.parse({
  workspace: { id: newId(), slug: "acme", name: "Acme" },
  me,
  role: "owner",
  projects: [
    {
      id: newId(),
      key: "ENG",
      name: "Eng",
      color: "blue",
      statuses,
      createdAt: at,
      trashedAt: null,
    },
  ],
  labels: ["red", "blue"].map((name) => ({ id: newId(), name, color: name, trashedAt: null })),
  people: [me],
  epoch: "first",
  seq: 0,
});

const summarize = (task: Task) => omit(task, ["description"]);

/** A workspace in memory that answers like the API, by the same shared rules, but only when told to. */
export function createModelServer() {
  const tasks = new Map<string, Task>();
  const comments: Comment[] = [];
  const log: WorkspaceEvent[] = [];
  const answers = new Map<string, Result<unknown, Failure>>();
  const state = { epoch: overview.epoch, numbered: 0 };
  const circumstances = () => ({
    project: { key: "ENG", statuses: overview.projects[0]?.statuses ?? [] },
    now: new Date(),
  });
  const missing = err(failure("not_found", "There is no such task."));

  function record(draft: EventDraft, commandId = newId()) {
    const envelope = { seq: log.length + 1, at, occurredAt: at, actor: null, commandId };
    log.push({ ...envelope, source: "web", ...draft });
  }

  function list(scope: TaskScope, order: TaskOrder) {
    const judge = inScope(scope, overview);
    // Like the real server it searches descriptions and comments too, though for no negated word.
    const matching = [...tasks.values()].filter((task) => {
      const bodies = comments.filter(({ taskId }) => taskId === task.id).map(({ body }) => body);
      return (
        judge({ ...task, title: [task.title, task.description, ...bodies].join(" ") }) === "yes"
      );
    });
    return matching.sort(compareTasks(order, overview.projects)).map(summarize);
  }

  function create(input: CreateTask, commandId?: string) {
    const id = input.id ?? TaskId.parse(newId());
    const draft = draftTask({ ...input, id }, { ...circumstances(), creator: me.email });
    const task = { ...unwrapOrThrow(draft), key: TaskKey.parse(`ENG-${++state.numbered}`) };
    tasks.set(id, task);
    record({ type: "task.created", data: { task: summarize(task) } }, commandId);
    return task;
  }

  function update({ task: id, ...patch }: UpdateTask, commandId?: string) {
    const before = tasks.get(id);
    if (!before || before.trashedAt) return missing;
    const patched = applyPatch(before, patch, circumstances());
    if (!patched.ok) return patched;
    const changes = diffTask(before, patched.value);
    if (!changes) return ok(before);
    const task = { ...patched.value, version: before.version + 1 };
    tasks.set(id, task);
    record({ type: "task.updated", data: { task: summarize(task), ...changes } }, commandId);
    return ok(task);
  }

  function setTrashed(id: string, trashed: boolean, commandId?: string) {
    const before = tasks.get(id);
    if (!before || (trashed && before.trashedAt)) return missing;
    if (!trashed && !before.trashedAt) return ok(before);
    const task = { ...before, trashedAt: trashed ? at : null, version: before.version + 1 };
    tasks.set(id, task);
    const type = trashed ? "task.deleted" : "task.restored";
    record({ type, data: { task: summarize(task) } }, commandId);
    return ok(task);
  }

  function comment({ task: taskId, id, body }: AddComment, commandId?: string) {
    const task = tasks.get(taskId);
    if (!task || task.trashedAt) return missing;
    const made = Comment.parse({
      id: id ?? newId(),
      taskId,
      author: me.email,
      body,
      createdAt: at,
    });
    comments.push(made);
    record({ type: "comment.created", data: { task: summarize(task), comment: made } }, commandId);
    return ok(made);
  }

  function renameLabel(from: string, to: string) {
    for (const [id, task] of tasks) {
      tasks.set(id, { ...task, labels: task.labels.map((name) => (name === from ? to : name)) });
    }
    const before = Label.parse({ id: newId(), name: from, color: "red", trashedAt: null });
    record({ type: "label.updated", data: { before, label: { ...before, name: to } } });
  }

  function emptyTrash() {
    const doomed = [...tasks.values()].filter(({ trashedAt }) => trashedAt);
    for (const { id } of doomed) tasks.delete(id);
    record({ type: "trash.emptied", data: { tasks: doomed.length, projects: 0, labels: 0 } });
  }

  function page(input: ListTasks) {
    const after = input.cursor ? TaskSummary.parse(JSON.parse(input.cursor)) : undefined;
    const compare = compareTasks(input, overview.projects);
    const rest = list(input, input).filter((task) => !after || compare(task, after) > 0);
    const items = rest.slice(0, input.limit);
    const nextCursor = rest.length > input.limit ? JSON.stringify(items.at(-1)) : null;
    return { items, nextCursor, seq: log.length };
  }

  const procedures: Record<string, (input: unknown, id?: string) => Result<unknown, Failure>> = {
    "workspaces.current": () => ok({ ...overview, epoch: state.epoch, seq: log.length }),
    "tasks.list": (input) => ok(page(ListTasks.parse(input))),
    "tasks.create": (input, id) => ok(create(CreateTask.parse(input), id)),
    "tasks.update": (input, id) => update(UpdateTask.parse(input), id),
    "tasks.updateMany"(input, id) {
      const { tasks: ids, patch } = UpdateTasks.parse(input);
      if (ids.some((task) => tasks.get(task)?.trashedAt !== null)) return missing;
      return ok({
        items: ids.map((task) => summarize(unwrapOrThrow(update({ ...patch, task }, id)))),
      });
    },
    "tasks.delete": (input, id) => setTrashed(OneTask.parse(input).task, true, id),
    "tasks.restore": (input, id) => setTrashed(OneTask.parse(input).task, false, id),
    "comments.add": (input, id) => comment(AddComment.parse(input), id),
    "tasks.get"(input) {
      const task = tasks.get(GetTask.parse(input).task);
      return task ? ok(task) : missing;
    },
    "tasks.count"(input) {
      const total = list(CountTasks.parse(input), { sort: "manual", order: "asc" }).length;
      return ok({ total, open: 0, done: 0, overdue: 0, groups: [], seq: log.length });
    },
    "comments.list"(input) {
      const { task } = ListComments.parse(input);
      return ok({ items: comments.filter(({ taskId }) => taskId === task), nextCursor: null });
    },
    "events.list"(input) {
      const { epoch, after, limit } = ListEvents.parse(input);
      if (epoch !== state.epoch) return err(failure("resync", "Load everything again."));
      return ok({ items: log.slice(after, after + limit), epoch });
    },
  };

  /** Runs a call. A repeated idempotency key gets its first answer, if that was a success. */
  function call(path: string, input: unknown, commandId?: string): Result<unknown, Failure> {
    const procedure = procedures[path];
    if (!procedure) throw new Error(`The model has no procedure ${path}`);
    const outcome = answers.get(commandId ?? "") ?? procedure(input, commandId);
    if (commandId && outcome.ok) answers.set(commandId, outcome);
    return structuredClone(outcome);
  }

  const edits = { create, update, setTrashed, comment, renameLabel, emptyTrash };
  return { ...edits, overview, state, tasks, comments, log, list, call };
}

export type ModelServer = ReturnType<typeof createModelServer>;
