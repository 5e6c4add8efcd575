import * as z from "zod";

/** The languages that Taskloom speaks: English and Simplified Chinese. */
export const Locale = z.enum(["en", "zh"]);
export type Locale = z.infer<typeof Locale>;

let source: () => Locale = () => "en";

/**
 * Says where the reader's language comes from: a preference in the browser, the request on the
 * server. It is ambient because Zod words an issue deep inside a parse that tRPC starts.
 */
export function setLocaleSource(read: () => Locale): void {
  source = read;
}

/** The language of whoever will read a message made now. */
export function currentLocale(): Locale {
  return source();
}

/** The best language for an `Accept-Language` header, or a browser's list joined by commas. */
export function negotiateLocale(accepted: string | null | undefined): Locale {
  const wishes = (accepted ?? "").split(",", 20).map((entry) => {
    const [tag = "", weight = "q=1"] = entry.split(";").map((part) => part.trim().toLowerCase());
    return { locale: Locale.safeParse(tag.split("-")[0]).data, weight: Number(weight.slice(2)) };
  });
  const spoken = wishes.filter(({ locale, weight }) => locale !== undefined && weight > 0);
  return spoken.sort((a, b) => b.weight - a.weight)[0]?.locale ?? "en";
}
