import { currentLocale, type Locale } from "./locale.ts";

type Phrases = Record<string, (...values: never[]) => string>;

/** The same phrases with the same arguments, whatever their words. */
type Translation<English extends Phrases> = {
  [Name in keyof English]: (...values: Parameters<English[Name]>) => string;
};

/**
 * Messages in every language, each worded for the reader at the moment it is called. A language
 * that lacks a message, or has one too many, does not compile.
 */
export function catalog<English extends Phrases>(
  languages: { en: English } & Record<Exclude<Locale, "en">, NoInfer<Translation<English>>>,
): Translation<English>;
export function catalog(languages: Record<Locale, Phrases>): Phrases {
  const speak =
    (name: string) =>
    (...values: never[]) =>
      languages[currentLocale()][name]?.(...values) ?? name;
  return Object.fromEntries(Object.keys(languages.en).map((name) => [name, speak(name)]));
}

/** A number in a message. Both languages group thousands with commas. */
export function figure(value: number | string): string {
  return typeof value === "string"
    ? value
    : value.toLocaleString("en", { maximumFractionDigits: 20 });
}
