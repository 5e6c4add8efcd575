import { pick } from "@taskloom/kit";
import * as z from "zod";
import { create } from "zustand";
import { devtools, persist } from "zustand/middleware";
import { PREFERENCES_KEY, themes } from "./theme.ts";

// Storage outlives releases and can be edited, so each value falls back by itself.
const Preferences = z.object({
  theme: z.enum(themes).catch("system"),
  lastWorkspace: z.string().nullable().catch(null),
});
type Preferences = z.infer<typeof Preferences>;

const defaults = Preferences.parse({});
const restore = (stored: unknown): Preferences => Preferences.catch(defaults).parse(stored);

interface PreferencesStore extends Preferences {
  setTheme: (theme: Preferences["theme"]) => void;
  rememberWorkspace: (slug: string) => void;
}

/** What this browser remembers between visits. */
export const usePreferences = create<PreferencesStore>()(
  devtools(
    persist(
      (set) => ({
        ...defaults,
        setTheme: (theme) => void set({ theme }, false, "setTheme"),
        rememberWorkspace: (slug) => void set({ lastWorkspace: slug }, false, "rememberWorkspace"),
      }),
      {
        name: PREFERENCES_KEY,
        version: 1,
        partialize: (state) => pick(state, ["theme", "lastWorkspace"]),
        migrate: restore,
        merge: (stored, current) => ({ ...current, ...restore(stored) }),
      },
    ),
    { name: "preferences" },
  ),
);
