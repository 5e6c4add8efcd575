import { setLocaleSource } from "@taskloom/shared";
import { createTranslator } from "use-intl";
import { type Language, messagesOf } from "./language.ts";

const translatorFor = (language: Language) =>
  createTranslator({ locale: language.locale, messages: messagesOf(language) });

/**
 * Translates outside React, by full key. Call it when the text is needed, not when a module loads.
 * Components use `useTranslations`.
 */
export let translate = translatorFor({ locale: "en" });

/** Makes `translate`, validation messages and calls to the server use `language` from now on. */
export function speak(language: Language): void {
  // On the server this module is shared by every request.
  if (typeof window === "undefined") return;
  translate = translatorFor(language);
  setLocaleSource(() => language.locale);
}
