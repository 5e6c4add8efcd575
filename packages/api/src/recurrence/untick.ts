/** What can stand before a block on its line: indentation, quote marks and list markers. */
const LEAD = String.raw`^(?:[\s>]|[-*+][ \t]|\d{1,9}[.)][ \t])*`;
const FENCE = new RegExp(`${LEAD}(\`{3,}(?=[^\`]*$)|~{3,})(.*)`, "s");
const TICKED = new RegExp(String.raw`(${LEAD}(?:[-*+]|\d{1,9}[.)])[ \t]+)\[[xX]\](?=\s|$)`);

/** `markdown` with every checklist item still to do. Fenced code stays as it is written. */
export function untick(markdown: string): string {
  let fence: string | undefined;
  const lines = markdown.split("\n").map((line) => {
    const [, mark, rest = ""] = FENCE.exec(line) ?? [];
    if (fence === undefined) fence = mark;
    else if (mark?.startsWith(fence) && rest.trim() === "") fence = undefined;
    return fence === undefined ? line.replace(TICKED, "$1[ ]") : line;
  });
  return lines.join("\n");
}
