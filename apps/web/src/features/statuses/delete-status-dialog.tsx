import { DeleteStatus, type Project, type Status } from "@taskloom/shared";
import { useState } from "react";
import { useFormatter, useTranslations } from "use-intl";
import { failureOf } from "@/api/failure.ts";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog, DialogActions } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Select } from "@/ui/select.tsx";

interface DeleteStatusProps {
  project: Project;
  status: Status;
  onClose: () => void;
}

/** Deletes a status, once it is known where its tasks should go. */
export function DeleteStatusDialog({ project, status, onClose }: DeleteStatusProps) {
  const t = useTranslations("projects.statuses");
  const ui = useTranslations("ui");
  const format = useFormatter();
  const { save } = useSettingsChange();
  const [obstacle, setObstacle] = useState<string>();
  const others = project.statuses.filter(({ id }) => id !== status.id);
  // The same category if there is one, else the step before, so that open work is not closed by default.
  const nearest =
    others.find(({ category }) => category === status.category) ??
    others[project.statuses.findIndex(({ id }) => id === status.id) - 1] ??
    others[0];

  /** The server refuses the move of a task at one of its fields, which this form does not have. */
  function obstacleOf(error: unknown, moveTo: string | undefined): string | undefined {
    const paths = failureOf(error).issues.map(({ path }) => path.join("."));
    const needed = project.fields.filter(({ key }) => paths.includes(`fields.${key}`));
    const target = others.find(({ key }) => key === moveTo);
    if (needed.length === 0 || !target) return undefined;
    return t("blocked", {
      target: target.name,
      fields: format.list(needed.map(({ name }) => name)),
    });
  }

  const form = useForm({
    schema: DeleteStatus,
    initial: { project: project.key, status: status.key, moveTo: nearest?.key },
    async onSubmit(input) {
      try {
        await save((api) => api.statuses.delete.mutate(input));
      } catch (error) {
        setObstacle(obstacleOf(error, input.moveTo));
        throw error;
      }
      onClose();
    },
  });

  return (
    <Dialog
      open
      role="alertdialog"
      onOpenChange={onClose}
      title={t("confirm", { name: status.name })}
      description={t("confirmHint")}
    >
      <form {...form.props} className="flex flex-col gap-4">
        <Field label={t("moveTo")} error={form.errors.moveTo}>
          <Select<string>
            {...form.field("moveTo")}
            options={others.map(({ key, name }) => ({ value: key, label: name }))}
          />
        </Field>
        <FormError message={form.formError && (obstacle ?? form.formError)} />
        <DialogActions>
          <Button onClick={onClose}>{ui("cancel")}</Button>
          <Button type="submit" variant="danger" pending={form.submitting}>
            {t("confirmLabel")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
