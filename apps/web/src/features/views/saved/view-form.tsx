import { CreateView, type SavedView } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Checkbox } from "@/ui/checkbox.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";

const Naming = CreateView.pick({ name: true, shared: true });

interface ViewFormProps {
  initial: Pick<SavedView, "name" | "shared">;
  /** Whether the reader may decide who sees the view. */
  canShare: boolean;
  onSubmit: (naming: Pick<CreateView, "name" | "shared">) => Promise<void>;
  close: () => void;
}

/** Asks what a view is called, and whom it is for. */
export function ViewForm({ initial, canShare, onSubmit, close }: ViewFormProps) {
  const t = useTranslations("views.saved");
  const ui = useTranslations("ui");
  const form = useForm({ schema: Naming, initial, onSubmit });
  return (
    <form {...form.props} className="flex flex-col gap-4">
      <Field label={t("name")} error={form.errors.name}>
        <Input {...form.text("name")} autoComplete="off" />
      </Field>
      {canShare && (
        <Checkbox label={t("shared")} hint={t("sharedHint")} {...form.field("shared")} />
      )}
      {!canShare && !initial.shared && <p className="text-muted">{t("personalHint")}</p>}
      <FormActions form={form} submitLabel={ui("save")} onCancel={close} />
    </form>
  );
}
