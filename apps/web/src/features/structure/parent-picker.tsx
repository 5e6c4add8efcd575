import type { TaskId } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Popover } from "@/ui/popover.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { TaskChoices } from "./task-choices.tsx";

interface ParentPickerProps extends AnchoredProps {
  project: string;
  /** The tasks that are to get the parent. */
  exclude: readonly TaskId[];
  hasParent: boolean;
  onChange: (parent: TaskId | null) => void;
}

/** Chooses a parent, or none. */
export function ParentPicker({
  project,
  exclude,
  hasParent,
  onChange,
  ...popup
}: ParentPickerProps) {
  const t = useTranslations("structure.parent");
  return (
    <Popover {...popup} label={t("label")} className="flex w-96 flex-col">
      {(close) => (
        <TaskChoices
          label={t("label")}
          project={project}
          exclude={exclude}
          none={hasParent ? t("none") : undefined}
          onPick={(parent) => {
            onChange(parent?.id ?? null);
            close();
          }}
        />
      )}
    </Popover>
  );
}
