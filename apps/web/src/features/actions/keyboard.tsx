import { useTranslations } from "use-intl";
import { usePlanningActions } from "@/features/cycles/planning-actions.tsx";
import { closePalette, usePalette } from "@/features/palette/palette-store.ts";
import { useUndoActions } from "@/features/undo/undo-actions.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { lazyModule } from "@/ui/lazy-module.ts";
import { useSheet } from "./sheet-store.ts";
import { useActionKeys } from "./use-action-keys.ts";
import { useActionsOnTasks } from "./task-actions.tsx";
import { useWorkspaceActions } from "./workspace-actions.tsx";

const usePaletteModule = lazyModule(() => import("@/features/palette/palette.tsx"));
const useSheetModule = lazyModule(() => import("./shortcut-sheet.tsx"));

/** The shortcuts of every screen in a workspace, with the palette and the sheet that lists them. */
export function Keyboard() {
  const t = useTranslations("actions");
  useWorkspaceActions();
  useActionsOnTasks();
  usePlanningActions();
  useUndoActions();
  useActionKeys();
  const request = usePalette((state) => state.request);
  const palette = usePaletteModule(request !== undefined);
  const sheet = useSheetModule(useSheet((state) => state.open));

  return (
    <>
      <Dialog
        open={palette !== undefined}
        onOpenChange={closePalette}
        title={t("palette")}
        size="md"
        bare
        returnsFocus={false}
      >
        {palette && request && <palette.Palette {...request} />}
      </Dialog>
      <Dialog
        open={sheet !== undefined}
        onOpenChange={(open) => useSheet.setState({ open })}
        title={t("shortcuts")}
        size="xl"
      >
        {sheet && <sheet.ShortcutSheet />}
      </Dialog>
    </>
  );
}
