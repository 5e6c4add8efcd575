import * as fc from "fast-check";

/** Regions that differ in their digits, separators, order of a date's parts, or calendar. */
export const region = fc.constantFrom(
  ...["en-US", "en-GB", "en-IN", "en-CA", "en-ZA", "zh-CN", "zh-TW", "ja-JP", "ko-KR"],
  ...["de-DE", "de-CH", "fr-FR", "es-ES", "ca-ES", "pt-BR", "it-IT", "nl-NL", "sv-SE", "fi-FI"],
  ...["pl-PL", "cs-CZ", "hu-HU", "ru-RU", "uk-UA", "bg-BG", "el-GR", "tr-TR"],
  ...["ar-EG", "fa-IR", "hi-IN", "bn-BD", "th-TH"],
);
