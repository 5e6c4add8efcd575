import { checkTaskFields, type FieldRules, type Project, unitOf } from "@taskloom/shared";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { toast } from "@/ui/toast.ts";

interface Draft {
  value: unknown;
  /** What the field was when this was entered. In another unit it would mean something else. */
  unit: string;
  error?: string;
}

/** One value of one task while it is being edited. */
interface FieldEdit {
  value: unknown;
  error: string | undefined;
  /** Takes what an editor reports, and saves it if that is `done`. Answers as `save` does. */
  change: (value: unknown, done: boolean) => string | undefined;
  /** Sends what was entered, if it fits. Otherwise it stays on screen, and the reason is returned. */
  save: () => string | undefined;
  cancel: () => void;
}

/** The choices of a flagged multi-select that still exist, so that putting it right keeps them. */
function remainingChoices(field: FieldRules, task: ShownTask): string[] | null {
  const flagged = task.invalidFields[field.key];
  if (field.type !== "multi_select" || !Array.isArray(flagged)) return null;
  return flagged.filter((choice) => field.options.some(({ value }) => value === choice));
}

/** Edits a field in place. Nothing reaches the outbox that the project's schema would refuse. */
export function useFieldEdit(project: Project, field: FieldRules, task: ShownTask): FieldEdit {
  const t = useTranslations("fields");
  const { updateTask } = useCommands();
  const [shown, setShown] = useState<Draft>();
  // A key press can cancel or save, and then move the focus, before React has rendered.
  const latest = useRef<Draft>(undefined);
  const unit = unitOf(field);
  const stored = task.fields[field.key] ?? remainingChoices(field, task);

  function hold(draft: Draft | undefined) {
    latest.current = draft;
    setShown(draft);
  }

  function save() {
    const draft = latest.current;
    if (draft?.unit !== unit) return undefined;
    const checked = checkTaskFields(project, { fields: { [field.key]: draft.value } }, { task });
    if (!checked.ok) {
      const error = checked.error.issues[0]?.message ?? checked.error.message;
      hold({ ...draft, error });
      return error;
    }
    const isSame = JSON.stringify(checked.value[field.key]) === JSON.stringify(stored);
    if (!isSame || field.key in task.invalidFields) updateTask(task, { fields: checked.value });
    hold(undefined);
    return undefined;
  }

  // The Back button takes an editor away without a blur. A message then has no field to stand at.
  const onUnmount = useEffectEvent(() => {
    const description = save();
    if (description !== undefined)
      toast.error(t("refused", { field: field.name }), { description });
  });
  useEffect(() => () => onUnmount(), []);

  const draft = shown?.unit === unit ? shown : undefined;
  return {
    value: draft ? draft.value : stored,
    error: draft?.error,
    change(value, done) {
      hold({ value, unit });
      return done ? save() : undefined;
    },
    save,
    cancel: () => hold(undefined),
  };
}
