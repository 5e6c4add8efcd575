/** Long enough for a popup's code to arrive, and short enough that keys never seem dead. */
const PATIENCE_MS = 5_000;

/**
 * Keeps what is typed between a shortcut and the text box that it opens, and puts it in that box.
 * Without it a quick typist loses the first letters, or sets off the shortcuts that they name.
 */
export function keepTyping(): void {
  const done = new AbortController();
  const options = { capture: true, signal: done.signal };
  const timer = setTimeout(stop, PATIENCE_MS);
  let typed = "";

  function stop(): void {
    clearTimeout(timer);
    done.abort();
  }

  function keep(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.key === "Shift") return;
    if (event.key.length > 1 && event.key !== "Backspace") {
      stop();
      return;
    }
    typed = event.key === "Backspace" ? typed.slice(0, -1) : typed + event.key;
    event.preventDefault();
    event.stopPropagation();
  }

  function handOver({ target }: FocusEvent): void {
    if (!(target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) return;
    stop();
    // Once the box's own focus handlers have placed the caret.
    queueMicrotask(() => {
      if (typed === "" || target.selectionStart === null || target.selectionEnd === null) return;
      target.setRangeText(typed, target.selectionStart, target.selectionEnd, "end");
      target.dispatchEvent(new InputEvent("input", { bubbles: true, data: typed }));
    });
  }

  window.addEventListener("keydown", keep, options);
  window.addEventListener("focusin", handOver, options);
  window.addEventListener("pointerdown", stop, options);
}
