import { useEffect } from "react";
import { usePreferences } from "./preferences-store.ts";
import { PREFERENCES_KEY } from "./theme.ts";

/** Keeps the page in the chosen theme, also when it is chosen in another tab. */
export function useAppliedTheme(): void {
  useEffect(() => {
    const unsubscribe = usePreferences.subscribe(({ theme }) => {
      document.documentElement.dataset.theme = theme;
    });
    const onStorage = ({ key }: StorageEvent) => {
      if (key === PREFERENCES_KEY) void usePreferences.persist.rehydrate();
    };
    window.addEventListener("storage", onStorage);
    return () => {
      unsubscribe();
      window.removeEventListener("storage", onStorage);
    };
  }, []);
}
