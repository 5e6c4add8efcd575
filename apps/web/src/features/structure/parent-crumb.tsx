import type { TaskId } from "@taskloom/shared";
import { ChevronsUpDown } from "lucide-react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useTask } from "@/features/sync/use-task.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { IconButton } from "@/ui/icon-button.tsx";
import { ParentPicker } from "./parent-picker.tsx";
import { RELATED_ROW, RelatedLink } from "./related-link.tsx";
import { Progress } from "./task-marks.tsx";

interface ParentCrumbProps {
  task: ShownTask;
  parentId: TaskId;
  editable: boolean;
}

/** The way up from a sub-task, above its title. */
export function ParentCrumb({ task, parentId, editable }: ParentCrumbProps) {
  const t = useTranslations("structure.parent");
  const lookups = useLookups();
  const { updateTask } = useCommands();
  const { task: parent } = useTask(parentId);
  return (
    <nav aria-label={t("label")} className="-mt-2 -mb-3">
      <div className={RELATED_ROW}>
        <span className="shrink-0 pl-1 text-muted">{t("lead")}</span>
        {parent ? (
          <>
            <StatusIcon status={lookups.status(parent)} />
            <RelatedLink task={parent} />
            <Progress {...parent.subtasks} />
          </>
        ) : (
          <span className="flex-1 text-xs text-muted">{task.parent}</span>
        )}
        {editable && (
          <ParentPicker
            align="end"
            project={task.project}
            exclude={[task.id, parentId]}
            hasParent
            onChange={(id) => updateTask(task, { parent: id })}
            trigger={
              <IconButton
                label={t("change")}
                shortcut="shift+p"
                data-property="parent"
                className="relative"
              >
                <ChevronsUpDown className="size-3.5" />
              </IconButton>
            }
          />
        )}
      </div>
    </nav>
  );
}
