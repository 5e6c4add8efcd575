"use client";

import { UpdateWorkspace } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { LeaveSection } from "@/features/members/leave-section.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { SettingsBody, SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";
import { useCan } from "./can.tsx";
import { useWorkspace } from "./use-workspace.ts";

/** The workspace's name and address, and the way out of it. */
export function GeneralSettings() {
  const t = useTranslations("workspaces");
  const ui = useTranslations("ui");
  const { workspace } = useWorkspace();
  const canManage = useCan("workspace.manage");
  const utils = trpc.useUtils();
  const update = trpc.workspaces.update.useMutation();
  const form = useForm({
    schema: UpdateWorkspace,
    initial: { name: workspace.name },
    async onSubmit(input) {
      await update.mutateAsync(input);
      await utils.workspaces.current.invalidate();
      toast(t("settings.saved"));
    },
  });

  return (
    <SettingsBody>
      <SettingsSection
        title={t("settings.title")}
        description={t(canManage ? "settings.description" : "settings.readOnly")}
      >
        <form {...form.props} className="flex max-w-sm flex-col gap-4">
          <Field label={t("name")} error={form.errors.name}>
            {canManage ? (
              <Input {...form.text("name")} autoComplete="off" />
            ) : (
              <Input value={workspace.name} readOnly />
            )}
          </Field>
          <Field label={t("address")} hint={t("settings.addressHint")}>
            <Input value={`${location.origin}/${workspace.slug}`} readOnly />
          </Field>
          <FormError message={form.formError} />
          {canManage && (
            <Button type="submit" className="self-start" pending={form.submitting}>
              {ui("save")}
            </Button>
          )}
        </form>
      </SettingsSection>
      <LeaveSection />
    </SettingsBody>
  );
}
