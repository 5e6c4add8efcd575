import { CreateStatus, type Project, StatusCategory } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";

/** Adds a status, after the others of its category. */
export function AddStatusForm({ project }: { project: Project }) {
  const t = useTranslations("projects.statuses");
  const { save } = useSettingsChange();
  const form = useForm({
    schema: CreateStatus,
    initial: { project: project.key, name: "", category: "started" },
    async onSubmit(input) {
      await save((api) => api.statuses.create.mutate(input));
      form.reset({ ...input, name: "" });
    },
  });
  const categories = StatusCategory.options.map((value) => ({
    value,
    label: t(`categories.${value}`),
  }));

  return (
    <form {...form.props} className="flex flex-col gap-2">
      <div className="flex flex-wrap items-start gap-2">
        <Field
          label={t("newName")}
          hideLabel
          error={form.errors.name}
          className="grow basis-full sm:basis-0"
        >
          <Input {...form.text("name")} placeholder={t("newName")} autoComplete="off" />
        </Field>
        <Field
          label={t("category")}
          hideLabel
          error={form.errors.category}
          className="w-36 max-sm:grow"
        >
          <Select {...form.field("category")} options={categories} />
        </Field>
        <Button type="submit" pending={form.submitting}>
          {t("add")}
        </Button>
      </div>
      <FormError message={form.formError} />
    </form>
  );
}
