import type { MouseEvent } from "react";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";

/** A deleted task, as a link that opens it in the panel. */
export function TrashedTask({ task }: { task: ShownTask }) {
  const panel = useTaskPanel();
  const status = useLookups().status(task);

  function onClick(event: MouseEvent) {
    if (event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    panel.open(task);
  }

  return (
    <a
      href={panel.hrefOf(task)}
      onClick={onClick}
      className="flex h-9 min-w-0 flex-1 items-center gap-2.5 rounded-sm"
    >
      <StatusIcon status={status} />
      <span className="min-w-14 shrink-0 text-muted">{task.key}</span>{" "}
      <span className="truncate">{task.title}</span>
    </a>
  );
}
