import { SquarePen } from "lucide-react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { usePendingMove } from "@/features/fields/use-status-change.ts";
import { StructureActions } from "@/features/structure/structure-actions.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { useQuickCreate, useQuickCreateStore } from "./quick-create-store.ts";
import { useTaskPanel } from "./use-task-panel.ts";

const usePanel = lazyModule(() => import("./panel/task-panel.tsx"));
const useDialog = lazyModule(() => import("./create/quick-create-dialog.tsx"));
const usePrompt = lazyModule(() => import("@/features/fields/status-prompt.tsx"));

/** What any page can call up: the task panel, the dialog for a new task, and what a move asks for. */
export function TaskOverlays() {
  const t = useTranslations("shell");
  const canWrite = useCan("task.write");
  const { current, close } = useTaskPanel();
  const quickCreate = useQuickCreate();
  const request = useQuickCreateStore((state) => state.request);
  const panel = usePanel(current !== null);
  const dialog = useDialog(request !== undefined && canWrite);
  const move = usePendingMove((state) => state.move);
  const prompt = usePrompt(move !== undefined && canWrite);
  useActions([
    {
      id: "newTask",
      group: "general",
      label: t("newTask"),
      keys: "c",
      icon: <SquarePen />,
      permission: "task.write",
      opensInput: true,
      run: () => quickCreate.open(),
    },
  ]);

  return (
    <>
      {panel && current !== null && <panel.TaskPanel taskRef={current} onClose={close} />}
      {dialog && request && (
        <dialog.QuickCreateDialog defaults={request} onClose={quickCreate.close} />
      )}
      <StructureActions />
      {prompt && move && <prompt.StatusPrompt key={`${move.task.id} ${move.status}`} move={move} />}
    </>
  );
}
