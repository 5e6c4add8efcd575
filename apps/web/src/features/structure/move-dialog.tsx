import { keepPreviousData } from "@tanstack/react-query";
import { compileFields, type MovePreview } from "@taskloom/shared";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { useFormatter, useTranslations } from "use-intl";
import * as z from "zod";
import { trpc } from "@/api/trpc.ts";
import { FieldInputs } from "@/features/fields/field-inputs.tsx";
import { useIsStored } from "@/features/sync/use-sync.ts";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { type MoveRequest, useMoveRequest } from "./requests.ts";
import { useMove } from "./use-move.ts";

const close = () => useMoveRequest.setState({ move: undefined });
const strong = (words: ReactNode) => <span className="font-medium text-fg">{words}</span>;

interface MoveFormProps {
  move: MoveRequest;
  preview: MovePreview;
  subtasks: boolean;
  onSubtasksChange: (subtasks: boolean) => void;
}

function MoveForm({ move, preview, subtasks, onSubtasksChange }: MoveFormProps) {
  const t = useTranslations("structure.move");
  const format = useFormatter();
  const { send } = useMove();
  const { task, project } = move;
  const source = useLookups().project(task.project);
  const status = project.statuses.find(({ key }) => key === preview.status);
  const needed = project.fields.filter(({ key }) => preview.needs.includes(key));
  const left = source?.fields.filter(({ key }) => preview.leaves.includes(key)) ?? [];

  // Each is checked as a required field of a new task, even if only a sub-task's status needs it.
  const asked = needed.map((field) => ({ ...field, required: true }));
  const schema = compileFields(asked).schema({ kind: "create" });
  const form = useForm({
    schema: z.object({ fields: schema }),
    initial: { fields: {} },
    onSubmit({ fields }) {
      send(move, { subtasks, fields });
      close();
    },
  });

  // The dialog opened before its controls were known.
  const element = useRef<HTMLFormElement>(null);
  useEffect(
    () => element.current?.querySelector<HTMLElement>("[name], [type=submit]")?.focus(),
    [],
  );

  return (
    <form {...form.props} ref={element} className="flex flex-col gap-3">
      <p className="wrap-anywhere text-muted">
        {t.rich("status", { status: status?.name ?? preview.status, b: strong })}
      </p>
      {left.length > 0 && (
        <p className="wrap-anywhere text-muted">
          {t.rich("leaves", {
            fields: format.list(left.map(({ name }) => name)),
            count: left.length,
            b: strong,
          })}
        </p>
      )}
      <FieldInputs fields={needed} form={form} />
      {preview.subtasks > 0 && (
        <Checkbox
          label={t("subtasks", { count: preview.subtasks })}
          value={subtasks}
          onChange={onSubtasksChange}
        />
      )}
      <FormActions form={form} submitLabel={t("submit")} onCancel={close} />
    </form>
  );
}

/** Says what a move will do, and asks for the fields that the new project requires. */
export function MoveDialog({ move }: { move: MoveRequest }) {
  const t = useTranslations();
  const { task, project } = move;
  const [subtasks, setSubtasks] = useState(true);
  // Only the server knows the sub-tasks' values, and those that wait from an earlier move.
  const { data, error, refetch } = trpc.tasks.previewMove.useQuery(
    { task: task.id, project: project.key, subtasks },
    { enabled: useIsStored(task.id), placeholderData: keepPreviousData, gcTime: 0 },
  );
  return (
    <Dialog
      open
      title={t("structure.move.title", {
        task: task.key ?? t("tasks.unnumbered"),
        project: project.name,
      })}
      description={t("structure.move.summary")}
      onOpenChange={close}
    >
      {error ? (
        <ErrorState title={t("structure.move.failed")} error={error} onRetry={refetch} />
      ) : data ? (
        <MoveForm move={move} preview={data} subtasks={subtasks} onSubtasksChange={setSubtasks} />
      ) : (
        <SkeletonRows count={2} />
      )}
    </Dialog>
  );
}
