/** English text of the preferences. */
export const messages = {
  appearance: "Appearance",
  appearanceHint: "Remembered in this browser.",
  theme: "Theme",
  themes: { system: "System", light: "Light", dark: "Dark" },
  language: "Language",
  languageHint:
    "Remembered in this browser. Dates and numbers look like this: {date} and {number}.",
  browserLanguage: "Same as browser",
} as const;
