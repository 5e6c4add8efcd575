import { Pencil } from "lucide-react";
import { type FocusEvent, type KeyboardEvent, type MouseEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { useActions } from "@/features/actions/registry.ts";
import { useUpload } from "@/features/attachments/use-upload.ts";
import type { Point } from "@/features/editor/control.ts";
import { MarkdownField, type MarkdownFieldHandle } from "@/features/editor/markdown-field.tsx";
import { Markdown } from "@/features/markdown/markdown.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { Field } from "@/ui/field.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { DraftNotice } from "./draft-notice.tsx";
import { hasLeft, leaveField } from "./focus.ts";
import { useTaskText } from "./use-task-text.ts";

interface TaskDescriptionProps {
  task: ShownTask;
  description: string;
  editable: boolean;
}

/** The description: rendered, until a click or `e` opens it in the editor. */
export function TaskDescription({ task, description, editable }: TaskDescriptionProps) {
  const t = useTranslations("tasks");
  const text = useTaskText({ task, field: "description", saved: description, editable });
  const frame = useRef<HTMLDivElement>(null);
  const box = useRef<MarkdownFieldHandle>(null);
  const { upload } = useUpload();
  const [editing, setEditing] = useState(false);
  const isBlank = description.trim() === "";

  function edit(point?: Point) {
    // Phones show their keyboard only if the focus moves within the tap itself.
    flushSync(() => setEditing(true));
    box.current?.focus(point);
  }
  useActions([
    editable && {
      id: "description",
      group: "task",
      label: t("panel.editDescription"),
      keys: "e",
      icon: <Pencil />,
      when: (tasks) => tasks.length === 1 && tasks[0]?.id === task.id,
      run: () => edit(),
    },
  ]);

  function onClick({ target, clientX, clientY }: MouseEvent) {
    const onLink = target instanceof Element && target.closest("a, button, input") !== null;
    if (!onLink && getSelection()?.isCollapsed !== false) edit({ left: clientX, top: clientY });
  }

  function change(markdown: string) {
    text.change(markdown);
    // A ticked box, or an upload that ends after the field was left, has no blur to save it.
    if (frame.current?.contains(document.activeElement) !== true) text.commit();
  }

  function onBlur(event: FocusEvent) {
    // Going to another window saves too, but the editor waits there for the way back.
    const isDone = hasLeft(event) && text.commit() && document.hasFocus();
    if (isDone && box.current?.isUploading !== true) setEditing(false);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (isComposing(event.nativeEvent)) return;
    if (event.key !== "Escape" && !matchesShortcut(event, "mod+Enter")) return;
    event.preventDefault();
    leaveField(event.currentTarget);
  }

  // A draft stays on show even when the task can no longer be edited, so that it can be copied.
  if (text.dirty || (editing && editable)) {
    return (
      <div
        key="editor"
        ref={frame}
        onFocus={() => setEditing(true)}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      >
        <Field
          label={t("description")}
          hideLabel
          hint={editable ? t("panel.markdownHint") : t("panel.notSaved")}
          error={text.error}
        >
          <div className="-mx-2 -mt-1.5 rounded-md px-2 py-1.5 ring-1 ring-line-strong [--field-surface:var(--color-surface)]">
            <MarkdownField
              ref={box}
              name="description"
              label={t("description")}
              value={text.value}
              readOnly={!editable}
              placeholder={t("panel.addDescription")}
              onChange={change}
              onUpload={(file) => upload(task.id, file)}
              className="min-h-20"
            />
          </div>
        </Field>
        <DraftNotice text={text} />
      </div>
    );
  }
  if (!editable) {
    return isBlank ? (
      <p className="text-muted">{t("panel.noDescription")}</p>
    ) : (
      <Markdown source={description} />
    );
  }
  if (isBlank) {
    return (
      <button
        type="button"
        onClick={() => edit()}
        className="-mx-2 -my-1.5 box-content flex min-h-10 w-full cursor-text rounded-md px-2 py-1.5 text-muted hover:bg-hover"
      >
        {t("panel.addDescription")}
      </button>
    );
  }
  return (
    <div onClick={onClick} className="group relative min-h-10 cursor-text">
      <Markdown source={description} onTick={change} />
      <IconButton
        label={t("panel.editDescription")}
        shortcut="e"
        variant="secondary"
        onClick={() => edit()}
        className="absolute -top-1 right-0 opacity-0 group-hover:opacity-100 focus-visible:opacity-100"
      >
        <Pencil className="size-3.5" />
      </IconButton>
    </div>
  );
}
