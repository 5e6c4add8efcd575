"use client";

import { CreateLabel } from "@taskloom/shared";
import { Tag } from "lucide-react";
import { useTranslations } from "use-intl";
import { useSettingsChange } from "@/features/projects/use-settings-change.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { LabelRow } from "./label-row.tsx";

function AddLabelForm() {
  const t = useTranslations("labels");
  const { save } = useSettingsChange();
  const form = useForm({
    schema: CreateLabel,
    initial: { name: "" },
    async onSubmit(input) {
      await save((api) => api.labels.create.mutate(input));
      form.reset();
    },
  });
  return (
    <form {...form.props} className="flex items-start gap-2">
      <Field
        label={t("newName")}
        hideLabel
        error={form.errors.name ?? form.formError}
        className="flex-1"
      >
        <Input {...form.text("name")} placeholder={t("newName")} autoComplete="off" />
      </Field>
      <Button type="submit" pending={form.submitting}>
        {t("add")}
      </Button>
    </form>
  );
}

/** The workspace's labels. */
export function LabelsSettings() {
  const t = useTranslations("labels");
  const { labels } = useWorkspace();
  const canManage = useCan("label.manage");
  return (
    <SettingsBody>
      <SettingsSection title={t("title")} description={t(canManage ? "description" : "readOnly")}>
        {canManage && <AddLabelForm />}
        {labels.length === 0 ? (
          <EmptyState icon={<Tag />} title={t("empty")} description={t("emptyHint")} />
        ) : (
          <ul aria-label={t("title")} className="divide-y rounded-lg border">
            {labels.map((label) => (
              <LabelRow key={label.id} label={label} />
            ))}
          </ul>
        )}
      </SettingsSection>
    </SettingsBody>
  );
}
