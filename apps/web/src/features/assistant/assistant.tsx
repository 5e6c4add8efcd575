import { Sparkles } from "lucide-react";
import { useSyncExternalStore } from "react";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { SIDEBAR_ROW } from "@/features/shell/sidebar-link.tsx";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useDrawer } from "@/ui/drawer-store.ts";
import { lazyModule } from "@/ui/lazy-module.ts";
import { useAssistantOpen } from "./open-store.ts";

// Most servers have no assistant, and their pages should never fetch it.
const usePanel = lazyModule(() => import("./assistant-panel.tsx"), { early: false });

/** Below Tailwind's `xl` there is room for one panel, and an open task has it. */
const CROWDED = "(width < 80rem)";

function subscribe(notify: () => void): () => void {
  const query = matchMedia(CROWDED);
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

const close = () => useAssistantOpen.setState({ open: false });

function useAssistant(): { shown: boolean; toggle: () => void } {
  const task = useTaskPanel();
  const isCrowded = useSyncExternalStore(subscribe, () => matchMedia(CROWDED).matches);
  const givesWay = isCrowded && task.current !== null;
  const shown = useAssistantOpen(({ open }) => open) && !givesWay;
  return {
    shown,
    toggle() {
      useDrawer.getState().setOpen(false);
      if (givesWay) task.close();
      useAssistantOpen.setState({ open: !shown });
    },
  };
}

/** The assistant's row in the sidebar, on a server that has one. */
export function AssistantButton() {
  const t = useTranslations("assistant");
  const { shown, toggle } = useAssistant();
  if (!useWorkspace().assistant) return null;
  return (
    <button type="button" aria-expanded={shown} onClick={toggle} className={SIDEBAR_ROW}>
      <Sparkles />
      {t("title")}
    </button>
  );
}

/** The assistant's panel, once it has been asked for. */
export function Assistant() {
  const t = useTranslations("assistant");
  const { assistant = false } = useWorkspace();
  const { shown, toggle } = useAssistant();
  const panel = usePanel(assistant && shown);
  useActions([
    assistant && {
      id: "assistant",
      group: "general",
      label: t("title"),
      keys: "mod+j",
      icon: <Sparkles />,
      opensInput: !shown,
      run: toggle,
    },
  ]);
  return panel && <panel.AssistantPanel onClose={close} />;
}
