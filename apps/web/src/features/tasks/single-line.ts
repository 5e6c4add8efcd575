/** A title wraps on screen but is one line, so pasted line breaks become spaces. */
export function singleLine(text: string): string {
  return text.replace(/[\r\n]+/g, " ");
}
