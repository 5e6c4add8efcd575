import { type Field, type Project, unitOf } from "@taskloom/shared";
import { X } from "lucide-react";
import { type KeyboardEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { hasLeft, leaveField } from "@/features/tasks/panel/focus.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Button } from "@/ui/button.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { FieldCell } from "./field-cell.tsx";
import { FlaggedNote } from "./flagged-note.tsx";
import { FieldEditor } from "./editors/field-editor.tsx";
import { useFieldEdit } from "./use-field-edit.ts";

/** More than this would push the description and the comments out of sight. */
const MOST_ROWS = 12;

function isMissing(field: Field, task: ShownTask): boolean {
  const isNeeded = field.required || field.requiredIn.includes(task.status);
  return isNeeded && !(field.key in task.fields);
}

interface RowProps {
  project: Project;
  field: Field;
  task: ShownTask;
}

function EditableValue({ project, field, task }: RowProps) {
  const t = useTranslations("fields");
  const box = useRef<HTMLDivElement>(null);
  const edit = useFieldEdit(project, field, task);
  const flagged = task.invalidFields[field.key];

  function onKeyDown(event: KeyboardEvent) {
    const { key, target } = event;
    if (!(target instanceof HTMLInputElement) || isComposing(event.nativeEvent)) return;
    if (key !== "Enter" && key !== "Escape") return;
    event.preventDefault();
    if (key === "Escape") edit.cancel();
    if (edit.save() === undefined) leaveField(target);
  }

  function clear() {
    edit.change(null, true);
    box.current?.querySelector<HTMLElement>("[name]")?.focus();
  }

  return (
    <div ref={box} onKeyDown={onKeyDown} onBlur={(event) => hasLeft(event) && edit.save()}>
      <FieldEditor
        key={unitOf(field)}
        look="row"
        field={field}
        name={`task.${field.key}`}
        value={edit.value}
        error={edit.error}
        onChange={edit.change}
      />
      {flagged !== undefined && (
        <FlaggedNote
          project={project}
          field={field}
          value={flagged}
          action={
            <IconButton
              label={t("clear", { field: field.name })}
              className="-my-1 -mr-1.5"
              onClick={clear}
            >
              <X className="size-3.5" />
            </IconButton>
          }
        />
      )}
    </div>
  );
}

function ReadOnlyValue({ project, field, task }: RowProps) {
  const t = useTranslations("fields");
  const flagged = task.invalidFields[field.key];
  if (flagged !== undefined) return <FlaggedNote project={project} field={field} value={flagged} />;
  return (
    <div className="flex min-h-8 items-center px-2 text-muted">
      {field.key in task.fields ? <FieldCell field={field} task={task} full /> : t("empty")}
    </div>
  );
}

/** A task's custom fields, each edited in place. One that is wrong or missing holds up no other. */
export function TaskFields({ task, editable }: { task: ShownTask; editable: boolean }) {
  const t = useTranslations("fields");
  const project = useLookups().project(task.project);
  const [showsAll, setShowsAll] = useState(false);
  // Fixed when the panel opens, so that a row does not vanish as it is put right.
  const [wrong] = useState(() =>
    project?.fields
      .filter((field) => isMissing(field, task) || field.key in task.invalidFields)
      .map(({ id }) => id),
  );
  if (!project || project.fields.length === 0) return null;

  const few = project.fields.filter(({ id }, index) => index < MOST_ROWS || wrong?.includes(id));
  const Value = editable ? EditableValue : ReadOnlyValue;

  return (
    <section aria-label={t("title")} className="border-t pt-3">
      <dl>
        {(showsAll ? project.fields : few).map((field) => (
          <div key={field.id} className="flex items-start">
            <dt
              title={field.help || undefined}
              className="w-28 shrink-0 py-1.5 pr-2 leading-5 wrap-anywhere text-muted"
            >
              {field.name}
              {isMissing(field, task) && (
                <span className="block text-2xs font-medium text-danger-fg">{t("required")}</span>
              )}
            </dt>
            <dd className="-mr-2 min-w-0 flex-1">
              <Value project={project} field={field} task={task} />
            </dd>
          </div>
        ))}
      </dl>
      {few.length < project.fields.length && (
        <Button variant="ghost" size="sm" className="-ml-2" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? t("showFewer") : t("showAll", { count: project.fields.length })}
        </Button>
      )}
    </section>
  );
}
