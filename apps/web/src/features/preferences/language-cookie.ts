import type { Locale } from "@taskloom/shared";

/** Repeats the chosen language for the server, which cannot see `localStorage`. */
export const LANGUAGE_COOKIE = "taskloom.language";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

/** Sets the cookie, or removes it for `null`. */
export function writeLanguageCookie(language: Locale | null): void {
  const age = language === null ? 0 : YEAR_SECONDS;
  document.cookie = `${LANGUAGE_COOKIE}=${language ?? ""}; Path=/; Max-Age=${age}; SameSite=Lax`;
}
