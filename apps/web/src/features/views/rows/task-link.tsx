import type { ViewColumn } from "@taskloom/shared";
import clsx from "clsx";
import type { MouseEvent } from "react";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { useTabIndex } from "@/ui/tab-stop.tsx";

/** What a row and a card are given. Each keeps its identity until it changes, so `memo` can compare them. */
export interface TaskItemProps {
  task: ShownTask;
  columns: readonly ViewColumn[];
  href: string;
  /** The task is open in the panel. */
  current: boolean;
}

interface TaskLinkProps extends TaskItemProps {
  className: string;
  describedBy?: string | undefined;
}

/** A task's title, as a link that covers the whole of its row or card. */
export function TaskLink({ task, href, current, className, describedBy }: TaskLinkProps) {
  const open = useOpenTask();
  const tabIndex = useTabIndex();

  function onClick(event: MouseEvent) {
    // These ask the browser for a new tab or window.
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    open(task);
  }

  return (
    <a
      href={href}
      onClick={onClick}
      draggable={false}
      tabIndex={tabIndex}
      aria-current={current || undefined}
      aria-describedby={describedBy}
      className={clsx(
        "font-medium outline-none before:absolute before:inset-0",
        task.archived && "text-muted",
        className,
      )}
    >
      {task.title}
    </a>
  );
}
