import { type Project, UpdateProject } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useCan } from "@/features/workspaces/can.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { FormError } from "@/ui/form-error.tsx";
import { Input } from "@/ui/input.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { toast } from "@/ui/toast.ts";
import { ColorSwatches } from "./color-swatches.tsx";
import { TimeZonePicker } from "./time-zone-picker.tsx";
import { useSettingsChange } from "./use-settings-change.ts";

/** A project's name, key, time zone and colour. */
export function GeneralSection({ project }: { project: Project }) {
  const t = useTranslations("projects");
  const ui = useTranslations("ui");
  const canManage = useCan("project.manage");
  const { save } = useSettingsChange();
  // The form holds only what was edited, so saving a colour cannot undo someone else's rename.
  const form = useForm({
    schema: UpdateProject,
    initial: { project: project.key, name: undefined, color: undefined, timeZone: undefined },
    async onSubmit(input) {
      await save((api) => api.projects.update.mutate(input));
      form.reset();
      toast(t("settings.saved"));
    },
  });
  const { name = project.name, color = project.color, timeZone = project.timeZone } = form.values;

  return (
    <SettingsSection
      title={t("settings.general")}
      description={canManage ? undefined : t("settings.readOnly")}
    >
      <form {...form.props} className="flex max-w-sm flex-col gap-4">
        <Field label={t("name")} error={form.errors.name}>
          <Input {...form.text("name")} value={name} readOnly={!canManage} autoComplete="off" />
        </Field>
        <Field label={t("key")} hint={t("settings.keyHint")}>
          <Input value={project.key} readOnly className="max-w-36" />
        </Field>
        <Field label={t("timeZone")} hint={t("settings.timeZoneHint")} error={form.errors.timeZone}>
          {canManage ? (
            <TimeZonePicker value={timeZone} onChange={(zone) => form.setValue("timeZone", zone)} />
          ) : (
            <Input value={timeZone} readOnly />
          )}
        </Field>
        {canManage && (
          <>
            <ColorSwatches {...form.field("color")} value={color} />
            <FormError message={form.formError} />
            <Button type="submit" className="self-start" pending={form.submitting}>
              {ui("save")}
            </Button>
          </>
        )}
      </form>
    </SettingsSection>
  );
}
