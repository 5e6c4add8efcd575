import { TaskId } from "@taskloom/shared";
import { useCallback, useSyncExternalStore } from "react";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";
import type { ShownTask } from "./shown-task.ts";
import { useIsStored, useSync } from "./use-sync.ts";

interface LiveTask {
  state: "loading" | "missing" | "error" | "ready";
  /** There at once if a list holds it. */
  task: ShownTask | undefined;
  description: string | undefined;
  error: unknown;
  retry: () => void;
}

/** One live task, by key or id, also from the trash. */
export function useTask(keyOrId: string): LiveTask {
  const { findTask, subscribe } = useSync().replica;
  const ref = TaskId.safeParse(keyOrId).data ?? keyOrId.toUpperCase();
  const { data, error, refetch } = trpc.tasks.get.useQuery(
    { task: ref, trashed: true },
    { enabled: useIsStored(ref) },
  );
  // Only the server can tell which task a former key leads to.
  const task = useSyncExternalStore(subscribe, () => findTask(data?.id ?? ref));
  const retry = useCallback(() => void refetch(), [refetch]);

  const code = error && failureOf(error).code;
  if (code === "not_found" || code === "invalid") {
    return { state: "missing", task: undefined, description: undefined, error, retry };
  }
  const description = task?.description ?? data?.description;
  const isFailed = error !== null && description === undefined;
  const state = isFailed ? "error" : task ? "ready" : "loading";
  return { state, task, description, error: isFailed ? error : null, retry };
}
