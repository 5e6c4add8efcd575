import { DeleteStatus, type Project, type Status } from "@taskloom/shared";
import { useTranslations } from "use-intl";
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
  const { save } = useSettingsChange();
  const others = project.statuses.filter(({ id }) => id !== status.id);
  // The same category if there is one, else the step before, so that open work is not closed by default.
  const nearest =
    others.find(({ category }) => category === status.category) ??
    others[project.statuses.findIndex(({ id }) => id === status.id) - 1] ??
    others[0];
  const form = useForm({
    schema: DeleteStatus,
    initial: { project: project.key, status: status.key, moveTo: nearest?.key },
    async onSubmit(input) {
      await save((api) => api.statuses.delete.mutate(input));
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
        <FormError message={form.formError} />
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
