import { useTranslations } from "use-intl";
import { Button } from "@/ui/button.tsx";
import { DialogActions } from "@/ui/dialog.tsx";
import { FormError } from "@/ui/form-error.tsx";

interface FormActionsProps {
  form: { formError: string | undefined; submitting: boolean };
  submitLabel: string;
  onCancel: () => void;
}

/** The end of a form in a dialog: a failure that belongs to no field, and its two buttons. */
export function FormActions({ form, submitLabel, onCancel }: FormActionsProps) {
  const t = useTranslations("ui");
  return (
    <>
      <FormError message={form.formError} />
      <DialogActions>
        <Button onClick={onCancel}>{t("cancel")}</Button>
        <Button type="submit" variant="primary" pending={form.submitting}>
          {submitLabel}
        </Button>
      </DialogActions>
    </>
  );
}
