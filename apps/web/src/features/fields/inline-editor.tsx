import type { FieldRules, Project } from "@taskloom/shared";
import type { KeyboardEvent, ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { Popover } from "@/ui/popover.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { FlaggedNote } from "./flagged-note.tsx";
import { FieldEditor } from "./editors/field-editor.tsx";
import { viewOf } from "./registry.ts";
import { useFieldEdit } from "./use-field-edit.ts";

interface InlineEditorProps {
  project: Project;
  field: FieldRules;
  task: ShownTask;
  anchor: Element;
  onClose: () => void;
}

/** The editor of a cell, open beside it. Enter or a click elsewhere saves; Escape does not. */
export function InlineEditor({
  project,
  field,
  task,
  anchor,
  onClose,
}: InlineEditorProps): ReactNode {
  const t = useTranslations("fields");
  const edit = useFieldEdit(project, field, task);
  const view = viewOf(field);
  const flagged = task.invalidFields[field.key];
  const editor = { field, name: `cell.${field.key}`, value: edit.value, error: edit.error };

  const popup = { anchor, open: true, onOpenChange: onClose };
  if (view.picks)
    return <FieldEditor {...editor} look="form" popup={popup} onChange={edit.change} />;

  function onKeyDown(event: KeyboardEvent) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key === "Escape") edit.cancel();
    if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (edit.save() === undefined) onClose();
  }

  return (
    <Popover {...popup} label={t("edit", { field: field.name })} className="w-72 p-3">
      <div onKeyDown={onKeyDown} className="flex flex-col gap-1">
        <FieldEditor
          {...editor}
          look="form"
          onChange={(value, done) => edit.change(value, done) === undefined && done && onClose()}
        />
        {flagged !== undefined && <FlaggedNote project={project} field={field} value={flagged} />}
      </div>
    </Popover>
  );
}
