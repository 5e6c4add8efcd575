import { blankField, type FieldRules, type FieldType, kindOf } from "@taskloom/shared";
import { useMemo } from "react";
import { useLocale, useTranslations } from "use-intl";
import { FieldInput } from "@/features/fields/field-input.tsx";
import type { Form } from "@/forms/use-form.ts";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { Select } from "@/ui/select.tsx";
import type { FieldDraft } from "./field-draft.ts";
import { OptionsEditor } from "./options-editor.tsx";

/** What `min` and `max` measure in each type, and the type of control that takes them. */
const BOUNDS = {
  text: { measure: "length", type: "number" },
  number: { measure: "value", type: "number" },
  money: { measure: "amount", type: "money" },
  date: { measure: "date", type: "date" },
  multi_select: { measure: "count", type: "number" },
  select: null,
  checkbox: null,
  url: null,
  email: null,
  person: null,
} as const satisfies Record<FieldType, { measure: string; type: FieldType } | null>;

function CurrencySetting({ form }: { form: Form<FieldDraft> }) {
  const t = useTranslations("schema.editor");
  const locale = useLocale();
  const { currency } = form.values;
  const options = useMemo(() => {
    const names = new Intl.DisplayNames(locale, { type: "currency" });
    return [...new Set([...Intl.supportedValuesOf("currency"), currency])]
      .sort()
      .map((value) => ({ value, label: `${value} · ${names.of(value) ?? value}` }));
  }, [locale, currency]);

  return (
    <Field label={t("currency")} error={form.errors.currency}>
      <Select {...form.field("currency")} options={options} />
    </Field>
  );
}

/** The settings that the draft's type takes. `field` is the draft as far as it is valid. */
export function TypeSettings({ form, field }: { form: Form<FieldDraft>; field: FieldRules }) {
  const t = useTranslations("schema.editor");
  const { settings } = kindOf(field);
  const bounds = BOUNDS[field.type];

  // Bounds and the default are typed as values are: in the reader's region, money as an amount.
  const valueInput = (name: "min" | "max" | "default", type: FieldType, label: string) => (
    <FieldInput
      key={`${name} ${field.type} ${field.currency ?? ""}`}
      field={{
        ...blankField({ key: name, name: label, type }),
        currency: field.currency,
        options: field.options,
        help: name === "default" ? t("defaultHint") : "",
      }}
      {...form.field(name)}
      error={form.errors[name]}
    />
  );

  return (
    <>
      {settings.includes("currency") && <CurrencySetting form={form} />}
      {settings.includes("options") && <OptionsEditor form={form} />}
      {bounds && (
        <div className="grid grid-cols-2 items-start gap-3">
          {valueInput("min", bounds.type, t(`min.${bounds.measure}`))}
          {valueInput("max", bounds.type, t(`max.${bounds.measure}`))}
        </div>
      )}
      {settings.includes("pattern") && (
        <Field label={t("pattern")} hint={t("patternHint")} error={form.errors.pattern}>
          <Input
            {...form.text("pattern")}
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            className="font-mono"
          />
        </Field>
      )}
      {valueInput("default", field.type, t("default"))}
    </>
  );
}
