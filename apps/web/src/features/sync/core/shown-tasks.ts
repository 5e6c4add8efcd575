import type { QueryClient } from "@tanstack/react-query";
import { groupBy, isDefined } from "@taskloom/kit";
import type { Task, TaskId, TaskSummary, WorkspaceOverview } from "@taskloom/shared";
import type { Command } from "./commands.ts";
import { rowsOf } from "./merge-list.ts";
import type { Outbox } from "./outbox.ts";
import type { Overlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { replay, type Replayed } from "./replay.ts";
import { sameItems } from "./same-items.ts";
import { pagesOf } from "./task-lists.ts";

/** Single tasks as they are shown: the newest row held anywhere, with the outbox replayed. */
export interface ShownTasks {
  /** Every task that has unconfirmed commands. One map serves all lists, so they agree. */
  pending: () => ReadonlyMap<TaskId, Replayed>;
  /** The task with this id or key, if it is held. */
  find: (ref: string) => Replayed | undefined;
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

  /** Of equal versions the overlay's comes last: it is the one that a label's rename leaves stale. */
  function newest(id: TaskId, kept?: TaskSummary): TaskSummary | undefined {
    return [
      ...details().filter((task) => task.id === id),
      ...lists().map((rows) => rows.get(id)),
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

  function replayed(id: TaskId, commands: Command[]): Replayed | undefined {
    const overview = queryClient.getQueryData<WorkspaceOverview>(keys.overview);
    const before = known.tasks.get(id);
    const source = before && sources.get(before);
    // The list that a card was dragged from may reload without it before the move is confirmed.
    const row = newest(id, source?.row);
    const from = [row, overview?.projects, ...commands];
    if (source && sameItems(source.from, from)) return before;
    const task = overview && replay(row, commands, overview);
    if (task) sources.set(task, { row, from });
    return task;
  }

  function pending(): ReadonlyMap<TaskId, Replayed> {
    if (known.revision === revision()) return known.tasks;
    const edits = outbox.store.getState().commands.filter(({ type }) => type !== "comment");
    const byTask = groupBy(edits, (command) => command.task);
    const tasks = new Map<TaskId, Replayed>();
    for (const id of new Set(edits.map(({ task }) => task))) {
      const task = replayed(id, byTask[id] ?? []);
      if (task) tasks.set(id, task);
    }
    known = { revision: revision(), tasks };
    return tasks;
  }

  return {
    pending,
    find(ref) {
      const id = idOf(ref);
      return id && (pending().get(id) ?? newest(id));
    },
  };
}
