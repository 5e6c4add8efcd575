import { useTranslations } from "use-intl";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { SettingsSection } from "@/ui/settings-section.tsx";
import { useThemeChoice } from "./use-theme-choice.tsx";

/** The theme, among the profile settings. */
export function AppearanceSection() {
  const t = useTranslations("preferences");
  return (
    <SettingsSection title={t("appearance")} description={t("appearanceHint")}>
      <SegmentedControl {...useThemeChoice()} />
    </SettingsSection>
  );
}
