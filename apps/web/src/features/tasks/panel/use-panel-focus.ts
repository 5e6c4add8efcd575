import { type RefObject, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from "react";

/** Below Tailwind's `lg`, where the panel's classes make it fill the screen. */
const NARROW = "(width < 64rem)";

function subscribe(notify: () => void): () => void {
  const query = matchMedia(NARROW);
  query.addEventListener("change", notify);
  return () => query.removeEventListener("change", notify);
}

/** What lies behind `element`. The body's own children are spared: popups and toasts live there. */
function behind(element: Element): Element[] {
  const parent = element.parentElement;
  if (parent === null || parent === document.body) return [];
  return [...[...parent.children].filter((other) => other !== element), ...behind(parent)];
}

/**
 * Moves the focus into the panel for each task, and back to where it came from on closing. Answers
 * whether the panel covers the page, which is then inert.
 */
export function usePanelFocus(panel: RefObject<HTMLElement | null>, taskRef: string): boolean {
  const covers = useSyncExternalStore(subscribe, () => matchMedia(NARROW).matches);
  const opener = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const active = document.activeElement;
    const isOutside = active !== document.body && panel.current?.contains(active) === false;
    if (active instanceof HTMLElement && isOutside) opener.current = active;
    panel.current?.focus({ preventScroll: true });
  }, [panel, taskRef]);

  useLayoutEffect(() => {
    const page = covers && panel.current ? behind(panel.current) : [];
    for (const element of page) element.setAttribute("inert", "");
    return () => page.forEach((element) => element.removeAttribute("inert"));
  }, [panel, covers]);

  useEffect(
    () => () => {
      // The focus falls to the body only if it was in the panel; anywhere else, it is left alone.
      if (document.activeElement !== document.body) return;
      const target = opener.current?.isConnected ? opener.current : document.querySelector("main");
      target?.focus({ preventScroll: true });
    },
    [],
  );

  return covers;
}
