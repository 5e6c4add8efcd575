import { negotiateLocale, setLocaleSource, type Locale } from "@taskloom/shared";
import { AsyncLocalStorage } from "node:async_hooks";

const requestLocale = new AsyncLocalStorage<Locale>();

setLocaleSource(() => requestLocale.getStore() ?? "en");

/** Runs `work` so that every message made in it is in the best language for `Accept-Language`. */
export function inLanguage<T>(accepted: string | undefined, work: () => T): T {
  return requestLocale.run(negotiateLocale(accepted), work);
}
