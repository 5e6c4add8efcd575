import { isTextBox } from "./shortcut.ts";

/** Long enough for a popup's code to arrive, and short enough that keys never seem dead. */
const PATIENCE_MS = 5_000;
const STEERING = ["Enter", "Escape", "Backspace", "ArrowUp", "ArrowDown"];

const kept: KeyboardEvent[] = [];
let waiting: AbortController | undefined;

/** A key that is sent by a script types nothing by itself, so this does what the browser would. */
function press(original: KeyboardEvent): void {
  const target = document.activeElement ?? document.body;
  if (!target.dispatchEvent(new KeyboardEvent("keydown", original)) || !isTextBox(target)) return;
  const { key } = original;
  if (key === "Enter" && target instanceof HTMLInputElement) target.form?.requestSubmit();
  else if (key === "Backspace" || key.length === 1) {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The only way to type into both inputs and rich text.
    document.execCommand(key === "Backspace" ? "delete" : "insertText", false, key);
  }
}

async function replay(): Promise<void> {
  for (;;) {
    // React renders what the last key did in a microtask, and no real key can come before these.
    await Promise.resolve();
    await Promise.resolve();
    // A key may have asked for yet another text box, for which the rest then wait.
    const next = waiting ? undefined : kept.shift();
    if (!next) return;
    press(next);
  }
}

/**
 * Keeps what is typed between a shortcut or a click and the text box that it opens, and plays it
 * into that box. Without it a quick typist loses the first letters, or sets off the shortcuts that they name.
 */
export function keepTyping(): void {
  if (waiting) return;
  const own = (waiting = new AbortController());
  const options = { capture: true, signal: own.signal };
  const timer = setTimeout(giveUp, PATIENCE_MS);

  function stop(): void {
    clearTimeout(timer);
    own.abort();
    waiting = undefined;
  }

  function giveUp(): void {
    stop();
    kept.length = 0;
  }

  function keep(event: KeyboardEvent): void {
    const isText = event.key.length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
    if (!isText && !STEERING.includes(event.key)) return;
    kept.push(event);
    event.preventDefault();
    event.stopPropagation();
  }

  function handOver({ target }: FocusEvent): void {
    const isInPopup = target instanceof Element && target.matches("[data-popup] *");
    if (!isTextBox(target) && !isInPopup) return;
    stop();
    void replay();
  }

  window.addEventListener("keydown", keep, options);
  window.addEventListener("focusin", handOver, options);
  window.addEventListener("pointerdown", giveUp, options);
}
