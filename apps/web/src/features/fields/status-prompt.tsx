import { fieldsNeededFor, fieldsOf, occasionOf, type Project } from "@taskloom/shared";
import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { useCommands } from "@/features/sync/use-commands.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Popover } from "@/ui/popover.tsx";
import { FieldInputs } from "./field-inputs.tsx";
import { type PendingMove, usePendingMove } from "./use-status-change.ts";

/** Below Tailwind's `sm`, a popover and a keyboard do not both fit. */
const NARROW = "(width < 40rem)";

const close = () => usePendingMove.setState({ move: undefined });

interface MoveFormProps {
  move: PendingMove;
  project: Project;
  statusName: string;
}

function MoveForm({ move, project, statusName }: MoveFormProps) {
  const t = useTranslations();
  const { updateTask } = useCommands();
  const { task, patch, status } = move;
  const needed = fieldsNeededFor(project, task, status);

  const schema = fieldsOf(project).schema(occasionOf(project, status, task));
  // An edit takes no defaults by itself, but the form shows them as its answers.
  const defaults = Object.fromEntries(needed.map((field) => [field.key, field.default]));
  const withDefaults = z
    .record(z.string(), z.unknown())
    .transform((entries): z.input<typeof schema> => ({ ...defaults, ...entries }));

  const form = useForm({
    schema: z.object({ fields: withDefaults.pipe(schema) }),
    initial: { fields: patch.fields ?? {} },
    onSubmit({ fields }) {
      updateTask(task, { ...patch, fields });
      move.onSent?.();
      close();
    },
  });

  return (
    <form {...form.props} className="flex flex-col gap-3">
      <FieldInputs fields={needed} form={form} />
      <FormError message={form.formError} />
      <DialogActions>
        <Button size="sm" onClick={close}>
          {t("ui.cancel")}
        </Button>
        <Button type="submit" size="sm" variant="primary" className="max-w-full">
          <span className="truncate">{t("fields.prompt.submit", { status: statusName })}</span>
        </Button>
      </DialogActions>
    </form>
  );
}

/** A card that has moved to another column is a new element. */
function refocus({ task, anchor }: PendingMove): void {
  const place = anchor?.isConnected ? anchor : document.querySelector(`[data-row="${task.id}"]`);
  const target = place?.matches("button") ? place : place?.querySelector("a");
  if (target instanceof HTMLElement) target.focus();
}

/** Asks for the fields that a status needs, where the task was moved. Until then the task stays put. */
export function StatusPrompt({ move }: { move: PendingMove }) {
  const t = useTranslations("fields.prompt");
  const project = useLookups().project(move.task.project);
  const status = project?.statuses.find(({ key }) => key === move.status);
  const [isNarrow] = useState(() => matchMedia(NARROW).matches);

  useEffect(
    () => () => {
      // Someone who left by clicking on another control keeps that one.
      if (document.activeElement === document.body) refocus(move);
    },
    [move],
  );

  // The Back button takes away the card or the panel at which this stands.
  useEffect(() => {
    addEventListener("popstate", close);
    return () => removeEventListener("popstate", close);
  }, []);

  if (!project || !status) return null;
  const title = t("title", { status: status.name });
  const form = <MoveForm move={move} project={project} statusName={status.name} />;

  if (isNarrow || move.anchor === null) {
    return (
      <Dialog open title={title} description={move.task.title} onOpenChange={close}>
        {form}
      </Dialog>
    );
  }
  return (
    <Popover open anchor={move.anchor} label={title} onOpenChange={close} className="w-80 p-3">
      <h2 className="mb-3 font-semibold wrap-anywhere">{title}</h2>
      {form}
    </Popover>
  );
}
