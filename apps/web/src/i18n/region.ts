import { attempt } from "@taskloom/kit";
import type { Locale } from "@taskloom/shared";

/** Each language as `<html lang>` names it, which decides the shapes of Han characters. */
export const LANGUAGE_TAGS: Record<Locale, string> = { en: "en", zh: "zh-CN" };

/** The tags of an `Accept-Language` header that `Intl` knows. Browsers list the best first. */
function knownTags(accepted: string): Intl.Locale[] {
  return accepted.split(",", 20).flatMap((entry) => {
    const known = attempt(() => Intl.NumberFormat.supportedLocalesOf(entry.split(";")[0]?.trim()));
    return known.ok ? known.value.map((tag) => new Intl.Locale(tag)) : [];
  });
}

/**
 * The tag for dates and numbers. English is also what a German or a Brazilian reads, so it goes
 * with the browser's own conventions, unless those are Chinese and English was chosen over them.
 */
export function regionFor(language: Locale, accepted: string): string {
  const fits = (tag: Intl.Locale) => (tag.language === "zh") === (language === "zh");
  return knownTags(accepted).find(fits)?.baseName ?? LANGUAGE_TAGS[language];
}

/** The tag for sentences, such as `en-DE`: the language's plurals with the country's numbers. */
export function sentenceTag(language: Locale, region: string): string {
  const country = language === "en" ? new Intl.Locale(region).maximize().region : undefined;
  return country === undefined ? LANGUAGE_TAGS[language] : `${language}-${country}`;
}

/** Engines have the method, the older property, or neither. */
interface WithWeekInfo extends Pick<Intl.Locale, "baseName"> {
  getWeekInfo?: () => { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** The day on which `region` starts its weeks: 1 for Monday to 7 for Sunday. Monday if unknown. */
export function firstWeekday(region: string): number {
  const locale: WithWeekInfo = new Intl.Locale(region);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}
