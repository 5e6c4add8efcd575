import { useCan } from "@/features/workspaces/can.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { useShortcut } from "@/ui/use-shortcut.ts";
import { useQuickCreate, useQuickCreateStore } from "./quick-create-store.ts";
import { useTaskPanel } from "./use-task-panel.ts";

const usePanel = lazyModule(() => import("./panel/task-panel.tsx"));
const useDialog = lazyModule(() => import("./create/quick-create-dialog.tsx"));

/** What any page of a workspace can call up: the task panel, and the dialog for a new task. */
export function TaskOverlays() {
  const canWrite = useCan("task.write");
  const { current, close } = useTaskPanel();
  const quickCreate = useQuickCreate();
  const request = useQuickCreateStore((state) => state.request);
  const panel = usePanel(current !== null);
  const dialog = useDialog(request !== undefined && canWrite);
  useShortcut("c", () => quickCreate.open(), { enabled: canWrite });

  return (
    <>
      {panel && current !== null && <panel.TaskPanel taskRef={current} onClose={close} />}
      {dialog && request && (
        <dialog.QuickCreateDialog defaults={request} onClose={quickCreate.close} />
      )}
    </>
  );
}
