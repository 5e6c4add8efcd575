import { Pencil } from "lucide-react";
import { type FocusEvent, type KeyboardEvent, type MouseEvent, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { Field } from "@/ui/field.tsx";
import { IconButton } from "@/ui/icon-button.tsx";
import { isComposing, matchesShortcut } from "@/ui/shortcut.ts";
import { Textarea } from "@/ui/textarea.tsx";
import { useShortcut } from "@/ui/use-shortcut.ts";
import { DraftNotice } from "./draft-notice.tsx";
import { hasLeft, leaveField } from "./focus.ts";
import { useTaskText } from "./use-task-text.ts";

interface TaskDescriptionProps {
  task: ShownTask;
  description: string;
  editable: boolean;
}

/** The description: rendered, until a click or `e` turns it into its Markdown. */
export function TaskDescription({ task, description, editable }: TaskDescriptionProps) {
  const t = useTranslations("tasks");
  const text = useTaskText({ task, field: "description", saved: description, editable });
  const box = useRef<HTMLTextAreaElement>(null);
  const [editing, setEditing] = useState(false);
  const isBlank = description.trim() === "";

  function edit() {
    // Phones show their keyboard only if the focus moves within the tap itself.
    flushSync(() => setEditing(true));
    box.current?.setSelectionRange(text.value.length, text.value.length);
    box.current?.focus();
  }
  useShortcut("e", edit, { enabled: editable });

  function onClick({ target }: MouseEvent) {
    const onLink = target instanceof Element && target.closest("a, button") !== null;
    if (!onLink && getSelection()?.isCollapsed !== false) edit();
  }

  function onBlur(event: FocusEvent) {
    // Going to another window saves too, but the editor waits there for the way back.
    if (hasLeft(event) && text.commit() && document.hasFocus()) setEditing(false);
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
      <div onBlur={onBlur}>
        <Field
          label={t("description")}
          hideLabel
          hint={editable ? t("panel.markdownHint") : t("panel.notSaved")}
          error={text.error}
        >
          <Textarea
            bare
            ref={box}
            value={text.value}
            readOnly={!editable}
            placeholder={t("panel.addDescription")}
            onChange={(event) => text.change(event.target.value)}
            onFocus={() => setEditing(true)}
            onKeyDown={onKeyDown}
            className="-mx-2 -mt-1.5 box-content max-h-[60dvh] min-h-24 rounded-md px-2 py-1.5 ring-1 ring-line-strong pointer-coarse:text-[1rem]"
          />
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
        onClick={edit}
        className="-mx-2 -my-1.5 box-content flex min-h-10 w-full cursor-text rounded-md px-2 py-1.5 text-muted hover:bg-hover"
      >
        {t("panel.addDescription")}
      </button>
    );
  }
  return (
    <div onClick={onClick} className="group relative min-h-10 cursor-text">
      <Markdown source={description} />
      <IconButton
        label={t("panel.editDescription")}
        shortcut="e"
        variant="secondary"
        onClick={edit}
        className="absolute -top-1 right-0 opacity-0 group-hover:opacity-100 focus-visible:opacity-100"
      >
        <Pencil className="size-3.5" />
      </IconButton>
    </div>
  );
}
