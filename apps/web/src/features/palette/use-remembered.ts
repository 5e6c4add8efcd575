import { useEffect } from "react";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { remember } from "./recent-store.ts";

/** Lists the open task among the palette's recent items. */
export function useRemembered(task: ShownTask | undefined): void {
  const member = useWorkspace().me.id;
  const { id, key, title = "" } = task ?? {};
  useEffect(() => {
    if (id && key) remember(member, { id, key, title });
  }, [member, id, key, title]);
}
