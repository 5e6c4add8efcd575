/** The choices of appearance; "system" follows the device. */
export const themes = ["system", "light", "dark"] as const;

/** Where the preferences are kept in `localStorage`. */
export const PREFERENCES_KEY = "taskloom.preferences";

/** Runs before the first paint, so a stored theme never flashes the other one. */
export const themeScript = `try{document.documentElement.dataset.theme=JSON.parse(localStorage.getItem("${PREFERENCES_KEY}")).state.theme}catch{}`;
