type Keys = Pick<KeyboardEvent, "key" | "metaKey" | "ctrlKey" | "altKey" | "shiftKey">;

/** Whether a key belongs to an input method, as the Enter that accepts a Chinese word does. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends the composition before its last keydown, which only this code gives away.
  return event.isComposing || event.keyCode === 229;
}

/** Whether `event` is `shortcut`: "c", "shift+c", "?", "Escape", or "mod+Enter" (⌘ or Ctrl). */
export function matchesShortcut(event: Keys, shortcut: string): boolean {
  const modifiers = shortcut.toLowerCase().split("+");
  const key = modifiers.pop() ?? "";
  // Whether a symbol needs Shift depends on the keyboard layout.
  const isSymbol = /^[^a-z ]$/.test(key);
  return (
    event.key.toLowerCase() === key &&
    (event.metaKey || event.ctrlKey) === modifiers.includes("mod") &&
    event.altKey === modifiers.includes("alt") &&
    (isSymbol || event.shiftKey === modifiers.includes("shift"))
  );
}
