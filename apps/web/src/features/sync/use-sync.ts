import { assertDefined } from "@taskloom/kit";
import { createContext, use } from "react";
import { useStore } from "zustand";
import type { Sync } from "./core/sync.ts";

/** Filled by `SyncProvider`. */
export const SyncContext = createContext<Sync | undefined>(undefined);

/** The open workspace's sync engine. */
export function useSync(): Sync {
  const sync = use(SyncContext);
  assertDefined(sync, "Live data needs a SyncProvider above it");
  return sync;
}

/** Whether the server can be asked about a task: not while its creation is in the outbox. */
export function useIsStored(id: string): boolean {
  return useStore(
    useSync().outbox.store,
    ({ commands }) => !commands.some(({ type, task }) => type === "create" && task === id),
  );
}
