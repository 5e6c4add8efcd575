import type { TaskId } from "@taskloom/shared";
import clsx from "clsx";
import { CornerLeftUp } from "lucide-react";
import { useTranslations } from "use-intl";
import { useTask } from "@/features/sync/use-task.ts";
import { Button } from "@/ui/button.tsx";
import { ParentPicker } from "./parent-picker.tsx";

function Named({ taskRef }: { taskRef: string }) {
  const { task } = useTask(taskRef);
  return task?.key ?? task?.title;
}

interface ParentButtonProps {
  project: string;
  value: string | null;
  onChange: (parent: TaskId | null) => void;
}

/** The parent of a task that is being written, among the buttons of its other properties. */
export function ParentButton({ project, value, onChange }: ParentButtonProps) {
  const t = useTranslations();
  const name = t("structure.parent.label");
  return (
    <ParentPicker
      project={project}
      exclude={[]}
      hasParent={value !== null}
      onChange={onChange}
      trigger={
        <Button size="sm" className={clsx("max-w-48 text-xs", value === null && "text-muted")}>
          <CornerLeftUp className="text-faint" />
          {value !== null && (
            <span className="sr-only">{t("tasks.property", { name, value: "" })}</span>
          )}
          <span className="truncate">{value === null ? name : <Named taskRef={value} />}</span>
        </Button>
      }
    />
  );
}
