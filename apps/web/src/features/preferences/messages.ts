/** English text of the preferences. */
export const messages = {
  appearance: "Appearance",
  appearanceHint: "Remembered in this browser.",
  theme: "Theme",
  themes: { system: "System", light: "Light", dark: "Dark" },
} as const;
