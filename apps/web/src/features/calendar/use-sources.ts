import type { CalendarFeed } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useSavedViews } from "@/features/views/saved/use-saved-views.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";

type Source = Pick<CalendarFeed, "project" | "view"> & { value: string; label: string };

/** What a feed can be of. `value` is the view's id, the project's key, or empty for one's own tasks. */
export function useSources(): Source[] {
  const t = useTranslations();
  const none = { project: null, view: null };
  return [
    { ...none, value: "", label: t("shell.myTasks") },
    ...useWorkspace().projects.map(({ key, name }) => ({
      ...none,
      project: key,
      value: key,
      label: t("calendar.feeds.project", { name }),
    })),
    ...useSavedViews().map(({ id, name }) => ({
      ...none,
      view: id,
      value: id,
      label: t("calendar.feeds.view", { name }),
    })),
  ];
}
