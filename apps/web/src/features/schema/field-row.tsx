import type { Field, Project } from "@taskloom/shared";
import { Pencil, Trash2 } from "lucide-react";
import { useFormatter, useTranslations } from "use-intl";
import { FieldIcon } from "@/features/fields/field-icon.tsx";
import { MoveButtons } from "@/features/projects/move-buttons.tsx";
import { Can } from "@/features/workspaces/can.tsx";
import { Badge } from "@/ui/badge.tsx";
import { IconButton } from "@/ui/icon-button.tsx";

interface FieldRowProps {
  project: Project;
  field: Field;
  position: number;
  onEdit: () => void;
  onMove: (position: number) => void;
  onDelete: () => void;
}

/** One field in a project's settings. */
export function FieldRow({ project, field, position, onEdit, onMove, onDelete }: FieldRowProps) {
  const t = useTranslations("schema");
  const format = useFormatter();
  const { name } = field;
  const gates = project.statuses.filter(({ key }) => field.requiredIn.includes(key));

  return (
    <li className="flex items-center gap-0.5 py-2 pr-2 pl-3.5">
      <FieldIcon type={field.type} />
      <div className="mx-2.5 flex min-w-0 flex-1 flex-wrap items-center gap-x-2 gap-y-1">
        <div className="mr-auto min-w-0">
          <p className="truncate font-medium">{name}</p>
          <p className="truncate text-xs text-muted">
            {t(`types.${field.type}`)} · <span className="font-mono">{field.key}</span>
          </p>
        </div>
        {field.required && <Badge>{t("editor.required")}</Badge>}
        {gates.length > 0 && (
          <Badge>
            {t("requiredIn", { statuses: format.list(gates.map((status) => status.name)) })}
          </Badge>
        )}
      </div>
      <Can permission="project.manage">
        <IconButton label={t("edit", { name })} onClick={onEdit}>
          <Pencil />
        </IconButton>
        <MoveButtons
          name={name}
          position={position}
          count={project.fields.length}
          onMove={onMove}
        />
        <IconButton label={t("delete", { name })} onClick={onDelete}>
          <Trash2 />
        </IconButton>
      </Can>
    </li>
  );
}
