/** What a terminal acts on and does not show: controls, direction overrides and line separators. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** `text` as one line that can only be looked at. What would have acted is shown as �. */
export function safeLine(text: string): string {
  return text.replace(/\r\n|[\n\t]/g, " ").replace(UNSAFE, "\uFFFD");
}

/** JSON on one line, with the same characters escaped, so a script still gets them back. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
