import { createTranslator } from "use-intl";
import { catalogue, locale } from "./catalogue.ts";

/** Translates outside React, by full key. Components use `useTranslations`. */
export const translate = createTranslator({ locale, messages: catalogue });
