import { Archive, ArchiveRestore, Link2, Trash2 } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { type Action, actionsFor } from "@/features/actions/registry.ts";
import { usePerform } from "@/features/actions/use-perform.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { Menu } from "@/ui/menu.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { useTaskActions } from "./use-task-actions.ts";

interface TaskMenuProps extends AnchoredProps {
  task: ShownTask;
  onDeleted?: () => void;
}

/** The palette's actions that the menu offers too. */
const BORROWED = ["subtask", "parent", "move"];

/** Copy a task's link, split, move, archive it or delete it. */
export function TaskMenu({ task, onDeleted, ...popup }: TaskMenuProps) {
  const t = useTranslations("tasks.actions");
  const actions = useTaskActions();
  const editable = useCan("task.write") && task.trashedAt === null;
  const { role } = useWorkspace();
  const perform = usePerform();
  const [borrowed, setBorrowed] = useState<Action[]>([]);
  return (
    <Menu
      align="end"
      {...popup}
      onOpenChange={(open) => {
        if (open)
          setBorrowed(actionsFor(role).filter(({ id }) => editable && BORROWED.includes(id)));
        popup.onOpenChange?.(open);
      }}
      label={t("menu")}
      items={[
        { label: t("copyLink"), icon: <Link2 />, onSelect: () => actions.copyLink(task) },
        ...borrowed.map((action) => ({
          label: action.label,
          icon: action.icon,
          takesFocus: true,
          onSelect: () => perform(action, [task]),
        })),
        editable && {
          label: t(task.archived ? "unarchive" : "archive"),
          icon: task.archived ? <ArchiveRestore /> : <Archive />,
          onSelect: () => actions.toggleArchived(task),
        },
        editable && "separator",
        editable && {
          label: t("delete"),
          icon: <Trash2 />,
          danger: true,
          onSelect() {
            actions.remove(task);
            onDeleted?.();
          },
        },
      ]}
    />
  );
}
