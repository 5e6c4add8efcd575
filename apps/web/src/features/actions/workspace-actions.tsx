import {
  ChartColumn,
  CircleUserRound,
  Folder,
  Inbox,
  Keyboard,
  Layers,
  List,
  Settings,
  Trash2,
} from "lucide-react";
import { useTranslations } from "use-intl";
import { openPalette } from "@/features/palette/palette-store.ts";
import { ProjectsPage, ViewsPage } from "./place-pages.tsx";
import { type Action, useActions } from "./registry.ts";
import { showShortcuts } from "./sheet-store.ts";

/** Offers what can be done from any screen. A new page of the workspace adds its line here. */
export function useWorkspaceActions(): void {
  const t = useTranslations();
  const go = (href: string, label: string, keys: string, icon: Action["icon"]): Action => ({
    id: href,
    group: "navigation",
    href,
    label,
    keys,
    icon,
  });

  useActions([
    {
      id: "palette",
      group: "general",
      label: t("actions.palette"),
      keys: "mod+k",
      whileTyping: true,
      keysOnly: true,
      run: (tasks) => openPalette(tasks),
    },
    {
      id: "shortcuts",
      group: "general",
      label: t("actions.shortcuts"),
      keys: "?",
      icon: <Keyboard />,
      run: showShortcuts,
    },
    go("/inbox", t("inbox.title"), "g i", <Inbox />),
    go("/my-tasks", t("shell.myTasks"), "g m", <CircleUserRound />),
    {
      id: "projects",
      group: "navigation",
      label: t("actions.openProject"),
      keys: "g p",
      icon: <Folder />,
      page: ProjectsPage,
    },
    {
      id: "views",
      group: "navigation",
      label: t("actions.openView"),
      keys: "g v",
      icon: <Layers />,
      page: ViewsPage,
    },
    go("/tasks", t("views.allTasks"), "g a", <List />),
    go("/insights", t("insights.title"), "g r", <ChartColumn />),
    go("/settings/general", t("shell.settings.title"), "g s", <Settings />),
    go("/trash", t("shell.trash"), "g t", <Trash2 />),
  ]);
}
