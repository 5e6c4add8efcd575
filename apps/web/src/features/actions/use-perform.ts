import { useRouter } from "next/navigation";
import { openPalette } from "@/features/palette/palette-store.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { keepTyping } from "@/ui/type-ahead.ts";
import type { Action } from "./registry.ts";

/** Carries out an action.  */
export function usePerform(): (action: Action, tasks: readonly ShownTask[]) => void {
  const router = useRouter();
  const { workspace } = useWorkspace();
  return (action, tasks) => {
    if ("href" in action) router.push(`/${workspace.slug}${action.href}`);
    else if ("page" in action) openPalette(tasks, action);
    else {
      if (action.opensInput) keepTyping();
      action.run(tasks);
    }
  };
}
