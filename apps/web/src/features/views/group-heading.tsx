import type { CreateTask } from "@taskloom/shared";
import { Plus } from "lucide-react";
import { memo } from "react";
import { useTranslations } from "use-intl";
import { useQuickCreate } from "@/features/tasks/quick-create-store.ts";
import { Can } from "@/features/workspaces/can.tsx";
import { IconButton } from "@/ui/icon-button.tsx";

/** How many tasks a group or column has; nothing until that is known. */
export function GroupSize({ size }: { size: number | undefined }) {
  const t = useTranslations("views");
  return (
    <span className="font-normal text-muted tabular-nums">
      {size !== undefined && t("count", { count: size })}
    </span>
  );
}

interface AddToGroupProps {
  name: string;
  defaults: Partial<CreateTask>;
}

/** Starts a task in a group or column. */
export const AddToGroup = memo(function AddToGroup({ name, defaults }: AddToGroupProps) {
  const t = useTranslations("views");
  const quickCreate = useQuickCreate();
  return (
    <Can permission="task.write">
      <IconButton
        label={t("newTaskIn", { group: name })}
        className="ml-auto"
        onClick={() => quickCreate.open(defaults)}
      >
        <Plus />
      </IconButton>
    </Can>
  );
});
