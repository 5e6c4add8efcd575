import { useEffect, useEffectEvent } from "react";
import { isComposing, matchesShortcut } from "./shortcut.ts";
import { keepTyping } from "./type-ahead.ts";

const TYPING = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

/**
 * Runs `handler` on a page-wide shortcut. It never fires while someone types or composes, while a
 * dialog, menu or picker is open, or for a key that something else has handled. With `opensInput`,
 * what is typed next goes to the text box that the handler opens, even before it is there.
 */
export function useShortcut(
  shortcut: string | readonly string[],
  handler: (event: KeyboardEvent) => void,
  { enabled = true, opensInput = false }: { enabled?: boolean; opensInput?: boolean } = {},
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || isComposing(event)) return;
    if (event.target instanceof Element && event.target.closest(`${TYPING}, [data-popup]`)) return;
    if (![shortcut].flat().some((keys) => matchesShortcut(event, keys))) return;
    if (document.querySelector("[data-popup]")) return;
    event.preventDefault();
    if (opensInput) keepTyping();
    handler(event);
  });

  useEffect(() => {
    if (!enabled) return;
    const listener = (event: KeyboardEvent) => onKeyDown(event);
    window.addEventListener("keydown", listener);
    return () => window.removeEventListener("keydown", listener);
  }, [enabled]);
}
