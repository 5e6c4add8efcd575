import { Archive, Trash2 } from "lucide-react";
import type { MouseEvent } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { Can } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { leaveField } from "./focus.ts";

/** Says that a task is in the trash or archived, and brings it back. */
export function TaskBanner({ task }: { task: ShownTask }) {
  const t = useTranslations("tasks");
  const commands = useCommands();
  const trashed = task.trashedAt !== null;
  if (!trashed && !task.archived) return null;

  function bringBack(event: MouseEvent<HTMLElement>) {
    leaveField(event.currentTarget);
    if (trashed) commands.restoreTask(task);
    else commands.updateTask(task, { archived: false });
  }

  return (
    <div className="flex h-11 shrink-0 items-center gap-2 border-b bg-subtle pr-3 pl-4 sm:pl-6">
      {trashed ? <Trash2 className="text-danger-fg" /> : <Archive className="text-muted" />}
      <p role="status" className="flex-1">
        {t(trashed ? "panel.trashed" : "panel.archived")}
      </p>
      <Can permission="task.write">
        <Button size="sm" onClick={bringBack}>
          {t(trashed ? "actions.restore" : "actions.unarchive")}
        </Button>
      </Can>
    </div>
  );
}
