import type { Status } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import type { Form } from "@/forms/use-form.ts";
import { Checkbox } from "@/ui/checkbox.tsx";
import type { FieldDraft } from "./field-draft.ts";

/** When a task must have a value: always, or on entering some statuses. */
export function RequirementSettings({
  form,
  statuses,
}: {
  form: Form<FieldDraft>;
  statuses: Status[];
}) {
  const t = useTranslations("schema.editor");
  const { requiredIn } = form.values;
  const toggle = (key: string, on: boolean) =>
    form.setValue(
      "requiredIn",
      on ? [...requiredIn, key] : requiredIn.filter((each) => each !== key),
    );

  return (
    <>
      <Checkbox label={t("required")} hint={t("requiredHint")} {...form.field("required")} />
      <fieldset className="min-w-0">
        <legend className="mb-1.5 font-medium">{t("requiredIn")}</legend>
        <div className="flex flex-wrap gap-x-4 gap-y-2 wrap-anywhere">
          {statuses.map(({ key, name }) => (
            <Checkbox
              key={key}
              label={name}
              value={requiredIn.includes(key)}
              onChange={(on) => toggle(key, on)}
            />
          ))}
        </div>
        <p className="mt-1.5 text-xs text-muted">{t("requiredInHint")}</p>
      </fieldset>
    </>
  );
}
