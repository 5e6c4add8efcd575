import type { Locale } from "@taskloom/shared";
import { type Catalogue, catalogue as english } from "./catalogue.ts";

/** A language with its text. English is in the bundle, so it travels without any. */
export interface Language {
  locale: Locale;
  text?: Catalogue;
}

const LOADERS: Record<Exclude<Locale, "en">, () => Promise<{ catalogue: Catalogue }>> = {
  zh: () => import("./catalogue.zh.ts"),
};

/** Fetches a language, so that nobody downloads one that they do not read. */
export async function loadLanguage(locale: Locale): Promise<Language> {
  return locale === "en" ? { locale } : { locale, text: (await LOADERS[locale]()).catalogue };
}

/** The text of `language`, as use-intl takes it. */
export function messagesOf({ text }: Language): typeof english {
  // use-intl reads each message's arguments from the English literal. A test shows that every
  // translation has the same ones.
  return (text ?? english) as typeof english;
}
