import { useTranslations } from "use-intl";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { useLanguageChoice } from "./use-language-choice.ts";

const EXAMPLE_NUMBER = 12_345.6;

/** The language, among the profile settings. */
export function LanguageSection() {
  const t = useTranslations("preferences");
  const { label, languages, chosen, onChange } = useLanguageChoice();
  const dates = useDates();
  const examples = {
    date: dates.calendarDate(dates.today),
    number: useNumbers().number(EXAMPLE_NUMBER),
  };

  return (
    <SettingsSection title={label} description={t("languageHint", examples)}>
      <SegmentedControl
        label={label}
        options={[{ value: "browser", label: t("browserLanguage") }, ...languages]}
        value={chosen ?? "browser"}
        onChange={(value) => onChange(value === "browser" ? null : value)}
      />
    </SettingsSection>
  );
}
