import { Monitor, Moon, Sun } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { usePreferences } from "./preferences-store.ts";
import { themes } from "./theme.ts";

type Theme = (typeof themes)[number];

const icons = { system: <Monitor />, light: <Sun />, dark: <Moon /> };

interface ThemeChoice {
  label: string;
  options: { value: Theme; label: string; icon: ReactNode }[];
  value: Theme;
  onChange: (theme: Theme) => void;
}

/** The choice of theme, for any control that offers it. */
export function useThemeChoice(): ThemeChoice {
  const t = useTranslations("preferences");
  return {
    label: t("theme"),
    options: themes.map((value) => ({ value, label: t(`themes.${value}`), icon: icons[value] })),
    value: usePreferences((state) => state.theme),
    onChange: usePreferences((state) => state.setTheme),
  };
}
