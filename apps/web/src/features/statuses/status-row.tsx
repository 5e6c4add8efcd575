import type { Project, Status, UpdateStatus } from "@taskloom/shared";
import { Trash2 } from "lucide-react";
import { useTranslations } from "use-intl";
import { ColorPicker } from "@/features/projects/color-picker.tsx";
import { InlineName } from "@/features/projects/inline-name.tsx";
import { MoveButtons } from "@/features/projects/move-buttons.tsx";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { IconButton } from "@/ui/icon-button.tsx";

interface StatusRowProps {
  project: Project;
  status: Status;
  position: number;
  onMove: (position: number) => void;
  onDelete: () => void;
}

/** One status in a project's settings. */
export function StatusRow({ project, status, position, onMove, onDelete }: StatusRowProps) {
  const t = useTranslations("projects.statuses");
  const { save, saveOrToast } = useSettingsChange();
  const canManage = useCan("project.manage");
  const { name } = status;
  const target: UpdateStatus = { project: project.key, status: status.key };
  const category = (
    <span className="shrink-0 px-2 text-xs/7 text-muted">{t(`categories.${status.category}`)}</span>
  );

  if (!canManage) {
    return (
      <li className="flex items-center gap-3 py-1.5 pr-2 pl-3.5">
        <StatusIcon status={status} />
        <span className="flex-1 truncate">{name}</span>
        {category}
      </li>
    );
  }

  return (
    <li className="flex items-start gap-0.5 px-2 py-1.5">
      <ColorPicker
        value={status.color}
        onChange={(color) =>
          void saveOrToast((api) => api.statuses.update.mutate({ ...target, color }))
        }
        trigger={
          <IconButton label={t("colorOf", { name })}>
            <StatusIcon status={status} />
          </IconButton>
        }
      />
      <InlineName
        label={t("nameOf", { name })}
        name={name}
        onRename={(next) => save((api) => api.statuses.update.mutate({ ...target, name: next }))}
      />
      {category}
      <MoveButtons
        name={name}
        position={position}
        count={project.statuses.length}
        onMove={onMove}
      />
      <IconButton
        label={t("delete", { name })}
        disabled={project.statuses.length === 1}
        onClick={onDelete}
      >
        <Trash2 />
      </IconButton>
    </li>
  );
}
