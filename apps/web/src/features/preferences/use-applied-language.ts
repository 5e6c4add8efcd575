import { negotiateLocale } from "@taskloom/shared";
import { useEffect, useState } from "react";
import { type Language, loadLanguage } from "@/i18n/language.ts";
import { LANGUAGE_TAGS } from "@/i18n/region.ts";
import { speak, translate } from "@/i18n/translate.ts";
import { toast } from "@/ui/toast.ts";
import { writeLanguageCookie } from "./language-cookie.ts";
import { usePreferences } from "./preferences-store.ts";

/**
 * The language to show: the one that the page was served in, then whichever is chosen, here or in
 * another tab. Nothing remounts on a change, so whatever is being typed stays.
 */
export function useAppliedLanguage(served: Language, accepted: string): Language {
  const [language, setLanguage] = useState(() => {
    // Not in an effect: children validate and call the server before a parent's effects run.
    speak(served);
    return served;
  });

  useEffect(() => {
    const wanted = () => usePreferences.getState().language ?? negotiateLocale(accepted);

    function show(loaded: Language) {
      if (loaded.locale !== wanted()) return;
      speak(loaded);
      setLanguage(loaded);
      document.documentElement.lang = LANGUAGE_TAGS[loaded.locale];
    }

    function follow() {
      // Also on every visit, because some browsers drop a script's cookie after a week.
      writeLanguageCookie(usePreferences.getState().language);
      if (wanted() === language.locale) return;
      loadLanguage(wanted()).then(show, () => toast.error(translate("ui.unavailable")));
    }

    follow();
    return usePreferences.subscribe((now, before) => {
      if (now.language !== before.language) follow();
    });
  }, [accepted, language.locale]);

  return language;
}
