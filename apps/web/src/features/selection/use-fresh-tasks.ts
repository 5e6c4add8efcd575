import { useMemo, useSyncExternalStore } from "react";
import type { Replica } from "@/features/sync/core/replica.ts";
import { sameItems } from "@/features/sync/core/same-items.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useSync } from "@/features/sync/use-sync.ts";

function readerOf(replica: Replica, tasks: readonly ShownTask[]): () => readonly ShownTask[] {
  let last = tasks;
  return () => {
    const next = replica.refresh(tasks);
    return sameItems(last, next) ? last : (last = next);
  };
}

/** `tasks` as they are now, with unsent edits shown. */
export function useFreshTasks(tasks: readonly ShownTask[]): readonly ShownTask[] {
  const { replica } = useSync();
  const read = useMemo(() => readerOf(replica, tasks), [replica, tasks]);
  return useSyncExternalStore(replica.subscribe, read);
}
