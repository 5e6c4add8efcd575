import { Locale } from "@taskloom/shared";
import { useLocale, useTranslations } from "use-intl";
import { usePreferences } from "./preferences-store.ts";

/** Each language in its own words, so that it can be found from any other. */
const NAMES: Record<Locale, string> = { en: "English", zh: "简体中文" };
const languages = Locale.options.map((value) => ({ value, label: NAMES[value] }));

interface LanguageChoice {
  label: string;
  languages: typeof languages;
  /** What the person chose; `null` while the browser decides. */
  chosen: Locale | null;
  /** The language of the page, or the chosen one while its text is on the way. */
  spoken: Locale;
  onChange: (language: Locale | null) => void;
}

/** The choice of language, for any control that offers it. */
export function useLanguageChoice(): LanguageChoice {
  const t = useTranslations("preferences");
  const shown = Locale.parse(new Intl.Locale(useLocale()).language);
  const chosen = usePreferences((state) => state.language);
  return {
    label: t("language"),
    languages,
    chosen,
    spoken: chosen ?? shown,
    onChange: usePreferences((state) => state.setLanguage),
  };
}
