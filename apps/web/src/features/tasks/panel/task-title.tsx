import type { KeyboardEvent } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { Field } from "@/ui/field.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { Textarea } from "@/ui/textarea.tsx";
import { singleLine } from "../single-line.ts";
import { DraftNotice } from "./draft-notice.tsx";
import { hasLeft, leaveField } from "./focus.ts";
import { useTaskText } from "./use-task-text.ts";

const look = "text-xl font-semibold tracking-tight wrap-anywhere";

/** The title, edited where it stands. */
export function TaskTitle({ task, editable }: { task: ShownTask; editable: boolean }) {
  const t = useTranslations("tasks");
  const text = useTaskText({ task, field: "title", saved: task.title, editable });
  if (!editable) return <h2 className={look}>{task.title}</h2>;

  function onKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (isComposing(event.nativeEvent) || !["Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (text.error === undefined || event.key === "Escape") leaveField(event.currentTarget);
  }

  return (
    <div onBlur={(event) => hasLeft(event) && text.commit()}>
      <h2 className="sr-only">{task.title}</h2>
      <Field label={t("title")} hideLabel error={text.error}>
        <Textarea
          bare
          value={text.value}
          placeholder={t("create.titlePlaceholder")}
          enterKeyHint="done"
          onChange={(event) => text.change(singleLine(event.target.value))}
          onKeyDown={onKeyDown}
          className={`${look} -mx-2 -my-1 box-content max-h-72 rounded-md px-2 py-1 ring-line-strong hover:bg-hover focus:bg-transparent focus:ring-1`}
        />
      </Field>
      <DraftNotice text={text} />
    </div>
  );
}
