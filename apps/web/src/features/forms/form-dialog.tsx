import { pick, pickBy } from "@taskloom/kit";
import { CreateForm, defaultStatus, type IntakeForm, type Project } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { FormActions } from "@/forms/form-actions.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Dialog } from "@/ui/dialog.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import { Textarea } from "@/ui/textarea.tsx";
import { askedFields } from "./asked-fields.ts";
import { QuestionList } from "./question-list.tsx";
import { useFormChange } from "./use-form-change.ts";

const SETTINGS = ["name", "intro", "fields", "askDescription", "status"] as const;

interface FormDialogProps {
  project: Project;
  /** The form as it was when the dialog opened; none for a new form. */
  opened: IntakeForm | undefined;
  onClose: () => void;
}

/** Publishes an intake form, or changes one. */
export function FormDialog({ project, opened, onClose }: FormDialogProps) {
  const t = useTranslations("forms");
  const change = useFormChange();
  const form = useForm({
    schema: CreateForm.omit({ project: true, open: true }),
    initial: opened
      ? pick(opened, SETTINGS)
      : { name: "", intro: "", fields: [], askDescription: true, status: undefined },
    async onSubmit(input) {
      const settings = { ...input, status, fields: asked.map(({ key }) => key) };
      if (opened) {
        // Only what was edited, so that it leaves another admin's changes standing.
        const edits = pickBy(
          settings,
          (value, name) => JSON.stringify(value) !== JSON.stringify(opened[name]),
        );
        await change((api) => api.forms.update.mutate({ form: opened.id, ...edits }));
      } else {
        await change((api) => api.forms.create.mutate({ project: project.key, ...settings }));
      }
      onClose();
    },
  });

  // Statuses and fields can be deleted, or become required, while the dialog is open.
  const { key: status } =
    project.statuses.find(({ key }) => key === form.values.status) ?? defaultStatus(project);
  const asked = askedFields(project.fields, form.values.fields ?? [], status);

  return (
    <Dialog
      open
      size="md"
      onOpenChange={onClose}
      title={opened ? t("edit", { name: opened.name }) : t("add")}
      description={t("editor.public")}
    >
      <form {...form.props} className="flex flex-col gap-4">
        <Field label={t("editor.name")} error={form.errors.name}>
          <Input
            {...form.text("name")}
            placeholder={t("editor.namePlaceholder")}
            autoComplete="off"
          />
        </Field>
        <Field label={t("editor.intro")} error={form.errors.intro}>
          <Textarea {...form.text("intro")} className="max-h-48 min-h-16" />
        </Field>
        <Field label={t("editor.status")} error={form.errors.status}>
          <Select<string>
            {...form.field("status")}
            value={status}
            options={project.statuses.map(({ key, name }) => ({ value: key, label: name }))}
          />
        </Field>
        <QuestionList
          fields={project.fields}
          asked={asked}
          status={status}
          onChange={(keys) => form.setValue("fields", keys)}
          askDescription={form.values.askDescription ?? true}
          onAskDescription={(ask) => form.setValue("askDescription", ask)}
        />
        <FormActions
          form={form}
          submitLabel={t(opened ? "editor.save" : "editor.create")}
          onCancel={onClose}
        />
      </form>
    </Dialog>
  );
}
