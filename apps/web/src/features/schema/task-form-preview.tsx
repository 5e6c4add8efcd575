import { defaultStatus, fieldsOf, occasionOf, type Project } from "@taskloom/shared";
import { CircleCheck } from "lucide-react";
import { useId, useState } from "react";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { FieldInputs } from "@/features/fields/field-inputs.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Select } from "@/ui/select.tsx";

/** The fields as a new task asks for them, with the same checks. It makes no task. */
export function TaskFormPreview({ project }: { project: Project }) {
  const t = useTranslations("schema.preview");
  const headingId = useId();
  const [status, setStatus] = useState(defaultStatus(project).key);
  const [accepted, setAccepted] = useState<object>();
  const form = useForm({
    schema: z.object({ fields: fieldsOf(project).schema(occasionOf(project, status)) }),
    initial: { fields: {} },
    onSubmit: (): void => setAccepted(form.values),
  });

  return (
    <form
      {...form.props}
      aria-labelledby={headingId}
      className="flex flex-col gap-3 rounded-lg bg-subtle p-4"
    >
      <h3 id={headingId} className="text-xs font-medium text-muted">
        {t("taskForm")}
      </h3>
      <div className="flex flex-col gap-4 rounded-lg border bg-raised p-4 shadow-card">
        <FieldInputs fields={project.fields} form={form} />
      </div>
      <div className="flex flex-wrap items-end gap-2">
        <Field label={t("status")} className="w-40">
          <Select
            value={status}
            onChange={(key) => {
              setStatus(key);
              setAccepted(undefined);
            }}
            options={project.statuses.map(({ key, name }) => ({ value: key, label: name }))}
          />
        </Field>
        <Button type="submit">{t("check")}</Button>
        <p role="status" className="flex min-h-8 items-center gap-1.5 text-xs text-muted">
          {accepted === form.values && (
            <>
              <CircleCheck className="size-3.5 text-green" />
              {t("allAccepted")}
            </>
          )}
        </p>
      </div>
    </form>
  );
}
