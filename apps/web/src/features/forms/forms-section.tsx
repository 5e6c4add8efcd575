import type { IntakeForm, Project } from "@taskloom/shared";
import { Plus } from "lucide-react";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Button } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-dialog.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { FormDialog } from "./form-dialog.tsx";
import { FormRow } from "./form-row.tsx";
import { useFormChange } from "./use-form-change.ts";

/** A project's intake forms. Only those who manage the project may know their links. */
export function FormsSection({ project }: { project: Project }) {
  const t = useTranslations("forms");
  const change = useFormChange();
  const forms = trpc.forms.list.useQuery({ project: project.key });
  const [editing, setEditing] = useState<{ form?: IntakeForm }>();
  const [doomed, setDoomed] = useState<IntakeForm>();

  function body() {
    if (forms.isPending) return <SkeletonRows count={1} />;
    if (!forms.data) return <ErrorState error={forms.error} onRetry={forms.refetch} />;
    if (forms.data.length === 0)
      return (
        <p className="rounded-lg border border-dashed px-4 py-6 text-center text-muted">
          {t("none")}
        </p>
      );
    return (
      <ul aria-label={t("title")} className="divide-y rounded-lg border">
        {forms.data.map((form) => (
          <FormRow
            key={form.id}
            project={project}
            form={form}
            onEdit={() => setEditing({ form })}
            onDelete={() => setDoomed(form)}
          />
        ))}
      </ul>
    );
  }

  return (
    <SettingsSection
      title={t("title")}
      description={t("description")}
      action={
        <Button onClick={() => setEditing({})}>
          <Plus />
          {t("add")}
        </Button>
      }
    >
      {body()}
      {editing && (
        <FormDialog project={project} opened={editing.form} onClose={() => setEditing(undefined)} />
      )}
      {doomed && (
        <ConfirmDialog
          open
          onOpenChange={() => setDoomed(undefined)}
          title={t("confirm", { name: doomed.name })}
          description={t("confirmHint")}
          confirmLabel={t("delete")}
          onConfirm={() => change((api) => api.forms.delete.mutate({ form: doomed.id }))}
        />
      )}
    </SettingsSection>
  );
}
