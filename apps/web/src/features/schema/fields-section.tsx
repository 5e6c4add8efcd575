import type { Field, Project } from "@taskloom/shared";
import { Plus } from "lucide-react";
import { useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { Can } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";
import { FieldDialog } from "./field-dialog.tsx";
import { FieldRow } from "./field-row.tsx";
import { TaskFormPreview } from "./task-form-preview.tsx";

/** A project's custom fields, in the order that forms ask for them. */
export function FieldsSection({ project }: { project: Project }) {
  const t = useTranslations("schema");
  const ui = useTranslations("ui");
  const { saveOrToast } = useSettingsChange();
  const addButton = useRef<HTMLButtonElement>(null);
  const [editing, setEditing] = useState<{ field?: Field }>();
  const [announcement, setAnnouncement] = useState("");
  const count = project.fields.length;

  async function move({ key, name }: Field, position: number) {
    const change = { project: project.key, field: key, position };
    if (await saveOrToast((api) => api.fields.update.mutate(change)))
      setAnnouncement(t("moved", { name, position: position + 1, count }));
  }

  async function remove({ key, name }: Field, position: number) {
    const target = { project: project.key, field: key };
    if (!(await saveOrToast((api) => api.fields.delete.mutate(target)))) return;
    addButton.current?.focus({ preventScroll: true });
    const undo = () =>
      saveOrToast(async (api) => {
        await api.fields.restore.mutate(target);
        await api.fields.update.mutate({ ...target, position });
      });
    toast(t("deleted", { name }), {
      description: t("deletedHint"),
      action: { label: ui("undo"), onClick: () => void undo() },
    });
  }

  return (
    <SettingsSection
      title={t("title")}
      description={t("description")}
      action={
        <Can permission="project.manage">
          <Button ref={addButton} onClick={() => setEditing({})}>
            <Plus />
            {t("add")}
          </Button>
        </Can>
      }
    >
      {count === 0 ? (
        <p className="rounded-lg border border-dashed px-4 py-6 text-center text-muted">
          {t("none")}
        </p>
      ) : (
        <>
          <ol aria-label={t("title")} className="divide-y rounded-lg border">
            {project.fields.map((field, position) => (
              <FieldRow
                key={field.id}
                project={project}
                field={field}
                position={position}
                onEdit={() => setEditing({ field })}
                onMove={(to) => void move(field, to)}
                onDelete={() => void remove(field, position)}
              />
            ))}
          </ol>
          <TaskFormPreview key={project.schemaVersion} project={project} />
        </>
      )}
      <p role="status" className="sr-only">
        {announcement}
      </p>
      <Can permission="project.manage">
        {editing && (
          <FieldDialog
            project={project}
            opened={editing.field}
            onClose={() => setEditing(undefined)}
          />
        )}
      </Can>
    </SettingsSection>
  );
}
