import type { Translation } from "@/i18n/translation.ts";
import type { messages as en } from "./messages.ts";

/** Chinese text of the preferences. */
export const messages: Translation<typeof en> = {
  appearance: "外观",
  appearanceHint: "此设置保存在当前浏览器中。",
  theme: "主题",
  themes: { system: "跟随系统", light: "浅色", dark: "深色" },
  language: "语言",
  languageHint: "此设置保存在当前浏览器中。日期和数字的显示示例：{date}、{number}。",
  browserLanguage: "跟随浏览器",
};
