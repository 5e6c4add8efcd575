import { createValidator } from "@taskloom/kit/validator";
import { errorMap, TaskPatch } from "@taskloom/shared";
import { useEffect, useEffectEvent } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { toast } from "@/ui/toast.ts";
import { draftKey, dropDraft, readDraft, useDrafts, writeDraft } from "../draft-store.ts";
import { useOpenTask } from "../use-task-panel.ts";

const validator = createValidator(TaskPatch, { messages: errorMap });

interface TaskTextOptions {
  task: ShownTask;
  field: "title" | "description";
  saved: string;
  editable: boolean;
}

/** A text of a task while it is edited in place. */
export interface TaskText {
  field: TaskTextOptions["field"];
  value: string;
  dirty: boolean;
  error: string | undefined;
  /** Someone else saved the field after typing began here. */
  overtaken: boolean;
  change: (text: string) => void;
  /** Saves what was typed. It answers `false`, and keeps the text, if that cannot be saved. */
  commit: () => boolean;
  discard: () => void;
}

/** Shows what is being typed in place of the saved text, so that no live update can replace it. */
export function useTaskText({ task, field, saved, editable }: TaskTextOptions): TaskText {
  const t = useTranslations("tasks");
  const commands = useCommands();
  const openTask = useOpenTask();
  const key = draftKey(useWorkspace().me, task, field);
  const draft = useDrafts(({ drafts }) => drafts[key]);

  function commit(): boolean {
    const typed = readDraft(key);
    if (!typed) return true;
    const patch = validator.validate({ [field]: typed.text });
    if (!patch.ok || !editable) return false;
    const base = field === "description" && { baseDescription: typed.base };
    if (patch.value[field] !== saved) commands.updateTask(task, { ...patch.value, ...base });
    dropDraft(key);
    return true;
  }

  // A reload interrupts typing with no blur. Finish the save, unless the text has moved on since.
  const onArrive = useEffectEvent(() => readDraft(key)?.base === saved && commit());
  const onLeave = useEffectEvent(() => {
    if (commit() || !editable) return;
    if (readDraft(key)?.text.trim() === "") dropDraft(key);
    else
      toast.error(t("panel.unsaved", { task: task.key ?? t("unnumbered") }), {
        action: { label: t("panel.review"), onClick: () => openTask(task) },
      });
  });
  useEffect(() => {
    onArrive();
    return () => onLeave();
  }, []);

  return {
    field,
    value: draft?.text ?? saved,
    dirty: draft !== undefined,
    error: draft && validator.validateField(field, { [field]: draft.text }),
    overtaken: draft !== undefined && draft.base !== saved,
    change: (text) => writeDraft(key, text, saved),
    commit,
    discard: () => dropDraft(key),
  };
}
