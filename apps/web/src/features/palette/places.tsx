import { can } from "@taskloom/shared";
import { ChartColumn, Import, RefreshCcwDot, Languages, LogOut, Settings } from "lucide-react";
import { useTranslations } from "use-intl";
import { useSignOut } from "@/features/accounts/use-sign-out.ts";
import type { Action } from "@/features/actions/registry.ts";
import { useLanguageChoice } from "@/features/preferences/use-language-choice.ts";
import { useThemeChoice } from "@/features/preferences/use-theme-choice.tsx";
import { useSettingsPages } from "@/features/shell/settings-header.tsx";
import { useSavedViews } from "@/features/views/saved/use-saved-views.ts";
import { ViewIcon } from "@/features/views/saved/view-icon.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";

function place(href: string, label: string, icon: Action["icon"]): Action {
  return { id: `place ${href}`, group: "navigation", href, label, icon };
}

function choice(id: string, label: string, icon: Action["icon"], run: () => void): Action {
  return { id, group: "general", label, icon, run };
}

/** What has no shortcut, and so is listed only once the palette is open. */
export function usePlaces(): Record<"projects" | "views" | "settings", Action[]> {
  const t = useTranslations();
  const { projects, role, me } = useWorkspace();
  const theme = useThemeChoice();
  const language = useLanguageChoice();
  const signOut = useSignOut(me.email);
  const managed = can(role, "project.manage") ? projects : [];

  return {
    projects: [
      ...projects.map(({ key, name, color }) =>
        place(`/projects/${key}`, name, <ColorDot color={color} />),
      ),
      ...projects.flatMap(({ key, name: project }) => [
        place(`/projects/${key}/cycles`, t("cycles.tabTitle", { project }), <RefreshCcwDot />),
        place(`/projects/${key}/insights`, t("insights.tabTitle", { project }), <ChartColumn />),
      ]),
    ],
    views: useSavedViews().map(({ id, name, shared }) =>
      place(`/views/${id}`, name, <ViewIcon shared={shared} />),
    ),
    settings: [
      ...useSettingsPages().map((page) =>
        page === "import"
          ? place("/settings/import", t("shell.importTasks"), <Import />)
          : place(`/settings/${page}`, t(`shell.settings.${page}`), <Settings />),
      ),
      ...theme.options.map(({ value, label, icon }) =>
        choice(`theme ${value}`, t("shell.themeOption", { theme: label }), icon, () =>
          theme.onChange(value),
        ),
      ),
      ...language.languages.map(({ value, label }) =>
        choice(
          `language ${value}`,
          t("tasks.property", { name: language.label, value: label }),
          <Languages />,
          () => language.onChange(value),
        ),
      ),
      choice("signOut", t("accounts.signOut"), <LogOut />, signOut),
      ...managed.map(({ key, name }) =>
        place(
          `/projects/${key}/settings`,
          t("actions.projectSettings", { project: name }),
          <Settings />,
        ),
      ),
    ],
  };
}
