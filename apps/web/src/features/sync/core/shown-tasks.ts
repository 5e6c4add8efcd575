import type { QueryClient } from "@tanstack/react-query";
import { isDefined } from "@taskloom/kit";
import type { Task, TaskId, TaskSummary, WorkspaceOverview } from "@taskloom/shared";
import type { ShownTask } from "../shown-task.ts";
import type { Command } from "./commands.ts";
import { rowsOf } from "./merge-list.ts";
import type { Outbox } from "./outbox.ts";
import type { Overlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { replay, type Replayed } from "./replay.ts";
import { isCommentCommand } from "./shown-comments.ts";
import { sameItems } from "./same-items.ts";
import { pagesOf } from "./task-lists.ts";

/** Single tasks as they are shown: the newest row held anywhere, with the outbox replayed. */
export interface ShownTasks {
  /** Every task that has unconfirmed commands. One map serves all lists, so they agree. */
  pending: () => ReadonlyMap<TaskId, Replayed>;
  /** The task with this id or key, if it is held. */
  find: (ref: string) => Replayed | undefined;
  /** The newest copies of `tasks`. One that is held nowhere else is its own. */
  refresh: (tasks: readonly ShownTask[]) => ShownTask[];
}

interface Dependencies {
  queryClient: QueryClient;
  overlay: Overlay;
  outbox: Outbox;
  /** Rises whenever server state or the outbox changes. */
  revision: () => number;
}

/** A task keeps its identity until its own row or its own commands change. */
export function createShownTasks(dependencies: Dependencies): ShownTasks {
  const { queryClient, overlay, outbox, revision } = dependencies;
  let known = { revision: -1, tasks: new Map<TaskId, Replayed>() };
  const sources = new WeakMap<Replayed, { row: TaskSummary | undefined; from: unknown[] }>();

  const details = () =>
    queryClient
      .getQueriesData<Task>({ queryKey: keys.details })
      .map(([, task]) => task)
      .filter(isDefined);
  const lists = () =>
    queryClient
      .getQueryCache()
      .findAll({ queryKey: keys.lists })
      .map(pagesOf)
      .filter(isDefined)
      .map(rowsOf);

  /** Finds the newest row of a task. It reads the cache once, as a bulk edit asks a thousand times. */
  function finder(): (id: TaskId, kept?: TaskSummary) => TaskSummary | undefined {
    const [open, paged] = [details(), lists()];
    // Of equal versions the overlay's comes last: it is the one that a label's rename leaves stale.
    return (id, kept) =>
      [
        ...open.filter((task) => task.id === id),
        ...paged.map((rows) => rows.get(id)),
        overlay.changes.get(id)?.task,
        kept,
      ].reduce((best, row) => (row && row.version > (best?.version ?? 0) ? row : best), undefined);
  }

  function idOf(ref: string): TaskId | undefined {
    const changed = Array.from(overlay.changes.values(), ({ task }) => task);
    const groups = [
      pending().values(),
      details(),
      changed,
      ...lists().map((rows) => rows.values()),
    ];
    for (const tasks of groups) {
      for (const task of tasks) if (task.id === ref || task.key === ref) return task.id;
    }
    return undefined;
  }

  function replayed(
    id: TaskId,
    commands: Command[],
    newest: ReturnType<typeof finder>,
    overview: WorkspaceOverview | undefined,
  ): Replayed | undefined {
    const before = known.tasks.get(id);
    const source = before && sources.get(before);
    // The list that a card was dragged from may reload without it before the move is confirmed.
    const row = newest(id, source?.row);
    const from = [row, overview?.projects, ...commands];
    if (source && sameItems(source.from, from)) return before;
    const bare = overview && replay(row, commands, overview);
    // A command names a parent by its id.
    const parent = bare?.parentId && !bare.parent ? newest(bare.parentId)?.key : undefined;
    const task = bare && parent ? { ...bare, parent } : bare;
    if (task) sources.set(task, { row, from });
    return task;
  }

  function pending(): ReadonlyMap<TaskId, Replayed> {
    if (known.revision === revision()) return known.tasks;
    const byTask = new Map<TaskId, Command[]>();
    for (const command of outbox.store.getState().commands) {
      if (isCommentCommand(command)) continue;
      for (const id of command.type === "bulk" ? command.tasks : [command.task])
        byTask.set(id, [...(byTask.get(id) ?? []), command]);
    }
    const tasks = new Map<TaskId, Replayed>();
    if (byTask.size > 0) {
      const newest = finder();
      const overview = queryClient.getQueryData<WorkspaceOverview>(keys.overview);
      for (const [id, commands] of byTask) {
        const task = replayed(id, commands, newest, overview);
        if (task) tasks.set(id, task);
      }
    }
    known = { revision: revision(), tasks };
    return tasks;
  }

  return {
    pending,
    find(ref) {
      const id = idOf(ref);
      return id && (pending().get(id) ?? finder()(id));
    },
    refresh(tasks) {
      const newest = finder();
      return tasks.map((task) => {
        const held = newest(task.id);
        return pending().get(task.id) ?? (held && held.version >= task.version ? held : task);
      });
    },
  };
}
