import { type Field as CustomField, FieldType, type Project } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { FormActions } from "@/forms/form-actions.tsx";
import { Notice } from "@/features/projects/notice.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import { Textarea } from "@/ui/textarea.tsx";
import { draftOf } from "./field-draft.ts";
import { FieldPreview } from "./field-preview.tsx";
import { ImpactReport } from "./impact-report.tsx";
import { RequirementSettings } from "./requirement-settings.tsx";
import { TypeSettings } from "./type-settings.tsx";
import { useFieldForm } from "./use-field-form.ts";

interface FieldDialogProps {
  project: Project;
  /** The field as it was when the dialog opened; none for a new field. */
  opened: CustomField | undefined;
  onClose: () => void;
}

/** Defines a field, beside a preview of its control. */
export function FieldDialog({ project, opened, onClose }: FieldDialogProps) {
  const t = useTranslations("schema");
  const { form, field, overtaken, review } = useFieldForm(project, opened, onClose);
  const [leaving, setLeaving] = useState(false);
  const { name, key, type } = form.values;

  function retype(next: FieldType) {
    // These mean something else in another type. The saved type finds its own again.
    const rules = draftOf(next === opened?.type ? opened : undefined);
    form.setValue("type", next);
    form.setValue("min", rules.min);
    form.setValue("max", rules.max);
    form.setValue("pattern", rules.pattern);
    form.setValue("default", rules.default);
  }

  return (
    <Dialog
      open
      size="lg"
      // One Escape too many, after closing a list, must not throw a long draft away.
      onOpenChange={() => (form.dirty ? setLeaving(true) : onClose())}
      title={opened ? t("edit", { name: opened.name }) : t("editor.new")}
    >
      <div className="grid items-start gap-6 md:grid-cols-[minmax(0,1fr)_15rem]">
        <form {...form.props} className="flex min-w-0 flex-col gap-4 **:scroll-mb-24">
          <div className="grid items-start gap-x-3 gap-y-4 sm:grid-cols-2">
            <Field label={t("editor.name")} error={form.errors.name}>
              <Input {...form.text("name")} autoComplete="off" />
            </Field>
            <Field label={t("editor.key")} hint={t("editor.keyHint")} error={form.errors.key}>
              <Input
                {...form.text("key")}
                value={key ?? (name.trim() === "" ? "" : field.key)}
                readOnly={opened !== undefined}
                autoComplete="off"
                autoCapitalize="none"
                spellCheck={false}
                className="font-mono"
              />
            </Field>
          </div>
          <Field
            label={t("editor.type")}
            hint={opened && opened.type !== type ? t("editor.retypeHint") : t(`typeHints.${type}`)}
            error={form.errors.type}
          >
            <Select
              {...form.field("type")}
              onChange={retype}
              options={FieldType.options.map((value) => ({ value, label: t(`types.${value}`) }))}
            />
          </Field>
          <TypeSettings form={form} field={field} />
          <Field label={t("editor.help")} error={form.errors.help}>
            <Textarea {...form.text("help")} className="max-h-32" />
          </Field>
          <RequirementSettings form={form} statuses={project.statuses} />
          {overtaken && <Notice>{t("editor.overtaken")}</Notice>}
          <div className="sticky bottom-0 -mx-1 -mb-4 flex flex-col gap-2 border-t bg-raised px-1 pt-2 pb-4">
            <FormActions
              form={form}
              submitLabel={t(opened ? "editor.save" : "editor.create")}
              onCancel={onClose}
            />
          </div>
        </form>
        <FieldPreview key={`${type} ${field.currency ?? ""}`} field={field} />
      </div>
      <ConfirmDialog
        open={leaving}
        onOpenChange={setLeaving}
        title={t("discard.title")}
        description={t("discard.description")}
        confirmLabel={t("discard.confirm")}
        onConfirm={onClose}
      />
      {review && (
        <ConfirmDialog
          open
          danger={false}
          onOpenChange={review.cancel}
          title={t("impact.title", { name })}
          description={t("impact.description")}
          confirmLabel={t("impact.confirm")}
          onConfirm={review.confirm}
        >
          <ImpactReport impact={review.impact} />
        </ConfirmDialog>
      )}
    </Dialog>
  );
}
