import { hashKey } from "@tanstack/react-query";
import { useEffect, useMemo, useSyncExternalStore } from "react";
import type { ListSpec } from "./core/merge-list.ts";
import { sameItems } from "./core/same-items.ts";
import { UNLOADED, type TaskList, type TaskLists } from "./core/task-lists.ts";
import { useSync } from "./use-sync.ts";

/** A list that is not `enabled` is not loaded, but shows what it already holds. */
type ListOptions = ListSpec & { enabled?: boolean };

function readerOf(lists: TaskLists, specs: readonly ListSpec[]): () => TaskList[] {
  let last: TaskList[] = [];
  return () => {
    const next = specs.map(lists.read);
    return sameItems(last, next) ? last : (last = next);
  };
}

/** Live lists of tasks, with unsent edits shown. Whatever has not changed keeps its identity. */
export function useTaskLists(options: readonly ListOptions[]): TaskList[] {
  const { lists, subscribe } = useSync().replica;
  const key = hashKey(options);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `key` is the options by value.
  const specs = useMemo(() => options, [key]);

  useEffect(() => {
    const stops = specs.filter(({ enabled = true }) => enabled).map(lists.watch);
    return () => stops.forEach((stop) => stop());
  }, [lists, specs]);

  const read = useMemo(() => readerOf(lists, specs), [lists, specs]);
  return useSyncExternalStore(subscribe, read);
}

/** One live list of tasks. */
export function useTaskList(options: ListOptions): TaskList {
  return useTaskLists([options])[0] ?? UNLOADED;
}
