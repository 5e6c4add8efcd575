import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the fields feature. */
export const messages: Translation<typeof en> = {};
