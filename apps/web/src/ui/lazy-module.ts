import { useEffect } from "react";
import { create } from "zustand";
import { translate } from "@/i18n/translate.ts";
import { toast, useToasts } from "./toast.ts";

/** Or a moving pointer would ask a server that is away many times a second. */
const PAUSE_MS = 2000;

/** After an upgrade the server no longer has this build's files. Edits and drafts survive a reload. */
function reportMissing(): void {
  if (!navigator.onLine) {
    toast.error(translate("ui.unavailable"));
    return;
  }
  const message = translate("ui.partMissing");
  if (useToasts.getState().toasts.some((shown) => shown.message === message)) return;
  const action = { label: translate("ui.reload"), onClick: () => location.reload() };
  toast.error(message, { action });
}

interface LazyModule<Module> {
  (needed: boolean): Module | undefined;
  /** Fetches it now, and says what to do if it does not come. */
  demand: () => void;
}

/**
 * Keeps a module out of the first load, and fetches it at the first sign of a person, so that it is
 * there before they ask. The returned hook gives the module once it has come. Unlike `React.lazy`
 * it never suspends, so a popup opens in the same frame as the key that asked for it. With
 * `early` off, it is fetched only when it is needed, and with `passive` only at those signs
 * and on `demand`.
 */
export function lazyModule<Module>(
  load: () => Promise<Module>,
  { early = true, passive = false } = {},
): LazyModule<Module> {
  const useLoaded = create<{ module?: Module }>(() => ({}));
  const fetchModule = async () => useLoaded.setState({ module: await load() });
  const demand = () => void fetchModule().catch(reportMissing);

  function prefetchAt(type: string): void {
    // A failure is not worth reporting: the load is tried again at the next sign, or when needed.
    const again = () => passive && setTimeout(prefetchAt, PAUSE_MS, type);
    const prefetch = () => void fetchModule().catch(again);
    window.addEventListener(type, prefetch, { once: true, capture: true, passive: true });
  }
  if (early && typeof window !== "undefined") {
    for (const type of ["pointermove", "pointerdown", "keydown"]) prefetchAt(type);
  }

  function useModule(needed: boolean) {
    const module = useLoaded((state) => (needed ? state.module : undefined));
    useEffect(() => {
      if (needed && !passive && module === undefined) demand();
    }, [needed, module]);
    return module;
  }
  return Object.assign(useModule, { demand });
}
