import {
  hashKey,
  type InfiniteData,
  type Query,
  type QueryClient,
  type QueryKey,
} from "@tanstack/react-query";
import type {
  Comment,
  EventMap,
  EventType,
  LinkChange,
  LinkList,
  Task,
  TaskSummary,
} from "@taskloom/shared";
import { keys } from "./query-keys.ts";

/** An event that changes a task's row. */
export type TaskEvent = EventMap[Extract<EventType, `task.${string}`>];

/** Patches what the task panel loads: one task, its comments and its history. */
export interface TaskQueries {
  /** Stores a task that was made here, so that opening it needs no request. */
  seed: (task: Task) => void;
  /** Without a `description`, the one already held still stands. */
  putTask: (task: TaskSummary, description: string | undefined) => void;
  putComment: (comment: Comment) => void;
  /** Adds a link to the list of its `task`, or takes it out. */
  putLink: (link: LinkChange, exists: boolean) => void;
  putHistory: (event: TaskEvent) => void;
}

/** Every patch may run twice, or on data that has it already, without harm. */
export function createTaskQueries(queryClient: QueryClient): TaskQueries {
  const cache = queryClient.getQueryCache();
  const repeats = new WeakMap<object, (() => void)[]>();

  function patch<Data>(queryKey: QueryKey, update: (data: Data) => Data): void {
    const query = cache.get<Data>(hashKey(queryKey));
    if (!query) return;
    const apply = () => {
      const { data } = query.state;
      if (data !== undefined) queryClient.setQueryData<Data>(queryKey, update(data));
    };
    apply();
    if (query.state.fetchStatus === "idle") return;

    // The answer on its way may be older than this change, and would overwrite it.
    (repeats.get(query) ?? repeatOnArrival(query)).push(apply);
  }

  function repeatOnArrival(query: Pick<Query, "state">): (() => void)[] {
    const patches: (() => void)[] = [];
    repeats.set(query, patches);
    const stop = cache.subscribe((event) => {
      if (event.query !== query) return;
      if (event.type !== "removed" && query.state.fetchStatus !== "idle") return;
      stop();
      repeats.delete(query);
      for (const apply of patches) apply();
    });
    return patches;
  }

  /** Readers put the items in order, and keep one copy of each, so any page will do. */
  function append(queryKey: QueryKey, item: Comment | TaskEvent): void {
    patch<InfiniteData<{ items: unknown[] }>>(queryKey, (data) => ({
      ...data,
      pages: data.pages.map((page, index) =>
        index === 0 ? { ...page, items: [...page.items, item] } : page,
      ),
    }));
  }

  return {
    seed(task) {
      for (const ref of [task.id, task.key]) {
        queryClient.setQueryData<Task>(keys.detail(ref), (known) => known ?? task);
      }
    },
    putTask(task, description) {
      for (const ref of [task.id, task.key, ...task.formerKeys]) {
        patch<Task>(keys.detail(ref), (known) =>
          known.id === task.id && known.version < task.version
            ? { ...task, description: description ?? known.description }
            : known,
        );
      }
    },
    putComment: (comment) => append(keys.thread(comment.taskId), comment),
    putLink({ task, type, other }, exists) {
      patch<LinkList>(keys.links(task.id), ({ items }) => {
        const rest = items.filter((link) => link.type !== type || link.other.id !== other.id);
        return { items: exists ? [...rest, { type, other }] : rest };
      });
    },
    putHistory(event) {
      const isMove =
        event.type === "task.updated" && Object.keys(event.data.after).join() === "rank";
      if (isMove || event.type === "task.refreshed") return;
      append(keys.history(event.data.task.id), event);
    },
  };
}

/** The items of patched pages: each once, in order. */
export function distinctItems<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | number,
  compare: (a: Item, b: Item) => number,
): Item[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()].sort(compare);
}
