import { pick } from "@taskloom/kit";
import { Locale } from "@taskloom/shared";
import * as z from "zod";
import { create } from "zustand";
import { devtools, persist } from "zustand/middleware";
import { PREFERENCES_KEY, themes } from "./theme.ts";

// Storage outlives releases and can be edited, so each value falls back by itself.
const Preferences = z.object({
  theme: z.enum(themes).catch("system"),
  /** `null` follows the browser, as everyone did before version 2. */
  language: Locale.nullable().catch(null),
  lastWorkspace: z.string().nullable().catch(null),
  /** Texts are edited as Markdown, and not as they will look. */
  markdownSource: z.boolean().catch(false),
});
type Preferences = z.infer<typeof Preferences>;

const defaults = Preferences.parse({});
const restore = (stored: unknown): Preferences => Preferences.catch(defaults).parse(stored);

interface PreferencesStore extends Preferences {
  setTheme: (theme: Preferences["theme"]) => void;
  setLanguage: (language: Preferences["language"]) => void;
  rememberWorkspace: (slug: string) => void;
  setMarkdownSource: (on: boolean) => void;
}

const remembered = persist<PreferencesStore, [], [], Preferences>(
  (set) => ({
    ...defaults,
    setTheme: (theme) => void set({ theme }),
    setLanguage: (language) => void set({ language }),
    rememberWorkspace: (slug) => void set({ lastWorkspace: slug }),
    setMarkdownSource: (on) => void set({ markdownSource: on }),
  }),
  {
    name: PREFERENCES_KEY,
    version: 2,
    partialize: (state) => pick(state, ["theme", "language", "lastWorkspace", "markdownSource"]),
    migrate: restore,
    merge: (stored, current) => ({ ...current, ...restore(stored) }),
  },
);

/** What this browser remembers between visits. A production build has none of the devtools' code. */
export const usePreferences =
  process.env.NODE_ENV === "production"
    ? create<PreferencesStore>()(remembered)
    : create<PreferencesStore>()(devtools(remembered, { name: "preferences" }));
