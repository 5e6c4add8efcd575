import clsx from "clsx";
import type { MouseEvent } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";
import { Badge } from "@/ui/badge.tsx";

/** A line of the panel that stands for another task. */
export const RELATED_ROW =
  "group/row relative -mx-2 flex h-8 items-center gap-1.5 rounded-md px-1 -outline-offset-2 outline-accent-fg hover:bg-hover has-[a:focus-visible]:outline-2";

/** Another task's key and title, as a link that covers its line and opens it in the panel. */
export function RelatedLink({ task }: { task: ShownTask }) {
  const t = useTranslations();
  const panel = useTaskPanel();

  function onClick(event: MouseEvent) {
    // These ask the browser for a new tab or window.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    panel.open(task);
  }

  const aside = task.trashedAt ? t("structure.inTrash") : task.archived && t("views.archived");
  return (
    <>
      <span className="shrink-0 text-xs text-muted">{task.key ?? task.project}</span>
      <a
        href={panel.hrefOf(task)}
        onClick={onClick}
        className={clsx(
          "min-w-0 flex-1 truncate outline-none before:absolute before:inset-0",
          aside && "text-muted",
        )}
      >
        {task.title}
      </a>
      {aside && <Badge className="shrink-0">{aside}</Badge>}
    </>
  );
}
