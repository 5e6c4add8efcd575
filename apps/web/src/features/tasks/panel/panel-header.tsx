import { ChevronRight, Ellipsis, Link2, X } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "use-intl";
import { WatchButton } from "@/features/inbox/watch-button.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { ColorDot } from "@/ui/color-dot.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { TaskMenu } from "../task-menu.tsx";
import { useLookups } from "../use-lookups.ts";
import { useTaskActions } from "../use-task-actions.ts";

/** Where the task lives, what can be done with it, and the way out. */
export function PanelHeader({
  task,
  onClose,
}: {
  task: ShownTask | undefined;
  onClose: () => void;
}) {
  const t = useTranslations("tasks");
  const { workspace } = useWorkspace();
  const actions = useTaskActions();
  const lookups = useLookups();
  const project = task && lookups.project(task.project);

  return (
    <div className="flex h-11 shrink-0 items-center gap-1 border-b pr-3 pl-4 sm:pl-6">
      {project && (
        <>
          <Link
            href={`/${workspace.slug}/projects/${project.key}`}
            className="flex h-7 min-w-0 items-center gap-2 rounded-sm text-muted hover:text-fg"
          >
            <ColorDot color={project.color} />
            <span className="truncate">{project.name}</span>
          </Link>
          <ChevronRight className="size-3.5 text-faint" />
        </>
      )}
      <span className="mr-auto shrink-0 pr-2 font-medium">
        {task && (task.key ?? t("unnumbered"))}
      </span>
      {task && (
        <>
          <WatchButton task={task} />
          <IconButton label={t("actions.copyLink")} onClick={() => actions.copyLink(task)}>
            <Link2 />
          </IconButton>
          <TaskMenu
            task={task}
            onDeleted={onClose}
            trigger={
              <IconButton label={t("actions.menu")}>
                <Ellipsis />
              </IconButton>
            }
          />
        </>
      )}
      <IconButton label={t("panel.close")} shortcut="Escape" onClick={onClose}>
        <X />
      </IconButton>
    </div>
  );
}
