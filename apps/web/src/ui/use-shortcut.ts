import { useEffect, useEffectEvent } from "react";
import { isForPage, matchesShortcut } from "./shortcut.ts";
import { keepTyping } from "./type-ahead.ts";

/**
 * Runs `handler` on a key that belongs to one control, such as the Escape that closes it. Anything
 * that the palette and the sheet should list is an action instead. With `opensInput`, what is typed
 * next goes to the text box that the handler opens, even before it is there.
 */
export function useShortcut(
  shortcut: string | readonly string[],
  handler: (event: KeyboardEvent) => void,
  { enabled = true, opensInput = false }: { enabled?: boolean; opensInput?: boolean } = {},
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!isForPage(event)) return;
    if (![shortcut].flat().some((keys) => matchesShortcut(event, keys))) return;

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
