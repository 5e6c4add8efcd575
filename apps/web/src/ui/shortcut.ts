/** What a shortcut is matched against. */
export type Keys = Pick<
  KeyboardEvent,
  "key" | "code" | "metaKey" | "ctrlKey" | "altKey" | "shiftKey"
>;

const TYPING =
  "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]:not([contenteditable=false])";

/** What some keys of a US keyboard give, alone and with Shift. */
const US_SYMBOLS: Record<string, string> = {
  Slash: "/?",
  Comma: ",<",
  Period: ".>",
  BracketLeft: "[{",
  BracketRight: "]}",
  Digit3: "3#",
};

/** Whether a key belongs to an input method, as the Enter that accepts a Chinese word does. */
export function isComposing(event: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari ends the composition before its last keydown, which only this code gives away.
  return event.isComposing || event.keyCode === 229;
}

/**
 * Keeps an input method's Enter and Escape from every handler in the page, a library's too, and
 * from submitting a form. The input method has had the key by then. Returns the way to stop.
 */
export function guardComposition(): () => void {
  function guard(event: KeyboardEvent): void {
    if (!isComposing(event) || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.stopImmediatePropagation();
    if (event.key === "Enter") event.preventDefault();
  }
  window.addEventListener("keydown", guard, true);
  return () => window.removeEventListener("keydown", guard, true);
}

/** Whether `target` takes text. */
export function isTextBox(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest(TYPING) !== null;
}

/** Whether a key may be a shortcut: no popup is open, and nothing has handled it. */
export function isForPage(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || isComposing(event)) return false;
  // The popup that the key was pressed in may just have closed.
  if (event.target instanceof Element && event.target.closest("[data-popup]")) return false;
  return document.querySelector("[data-popup]") === null;
}

/** The character that was typed or, on a layout of another script, the Latin one on the same key. */
function latinKey({ key, code, shiftKey }: Keys): string {
  if (/[\p{ASCII}\p{Script=Latin}]/u.test(key)) return key === " " ? "space" : key.toLowerCase();
  return /^Key(.)$/.exec(code)?.[1]?.toLowerCase() ?? US_SYMBOLS[code]?.[Number(shiftKey)] ?? key;
}

/** Whether `event` is `shortcut`: "c", "shift+c", "?", "Escape", or "mod+Enter" (⌘ or Ctrl). */
export function matchesShortcut(event: Keys, shortcut: string): boolean {
  const modifiers = shortcut.toLowerCase().split("+");
  const key = modifiers.pop() ?? "";
  const [mod, shift] = [modifiers.includes("mod"), modifiers.includes("shift")];
  const isSymbol = /^[^a-z]$/.test(key);
  // Shift turns a symbol into another, so such a shortcut goes by where its key is.
  const typed = isSymbol && shift ? US_SYMBOLS[event.code]?.[0] : latinKey(event);
  if (typed !== key) return false;
  // Whether a symbol needs Shift, Option or AltGr (which is Ctrl with Alt) depends on the layout.
  if (isSymbol && !shift) return (event.metaKey || (event.ctrlKey && !event.altKey)) === mod;
  return (
    (event.metaKey || event.ctrlKey) === mod &&
    event.altKey === modifiers.includes("alt") &&
    event.shiftKey === shift
  );
}
