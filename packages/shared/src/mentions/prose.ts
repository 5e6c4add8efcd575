/** A quote, or a list item by the width of its indentation. */
type Container = ">" | number;

/** Deeper than any text that is shown as Markdown. It keeps the work per line bounded. */
const DEPTH = 32;
const QUOTE = /^ {0,3}> ?/;
const ITEM = /^ {0,3}(?:[-+*]|\d{1,9}[.)])(?: {1,4}(?! )| |$)/;
const FENCE = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
const UNDERLINE = /^ {0,3}(?:-+|=+) *$/;
const HEADING = /^ {0,3}#{1,6}(?: |$)/;

/** How many of the `open` containers a line stays in, and what is left of it. */
function inside(open: readonly Container[], line: string): { depth: number; rest: string } {
  let rest = line;
  for (const [depth, container] of open.entries()) {
    const prefix = container === ">" ? QUOTE.exec(rest)?.[0] : rest.slice(0, container);
    if (prefix === undefined || (container !== ">" && prefix.trim() !== "")) return { depth, rest };
    rest = rest.slice(prefix.length);
  }
  return { depth: open.length, rest };
}

/**
 * The paragraphs and headings of Markdown: everything but its blocks of code. A full parser would
 * weigh on every page that imports this package, so this follows only quotes, lists and fences.
 */
export function proseOf(markdown: string): string[] {
  const paragraphs: string[][] = [];
  let paragraph: string[] | undefined;
  let open: Container[] = [];
  let fence: string | undefined;
  let isBareItem = false;

  for (const line of markdown.replaceAll("\t", "    ").split(/\r\n?|\n/)) {
    // An item that starts with no text ends at a blank line.
    if (isBareItem && line.trim() === "") open.pop();
    const { depth, rest: remainder } = inside(open, line);
    let rest = remainder;
    if (fence !== undefined && depth === open.length) {
      if (/^ {0,3}(?:`+|~+) *$/.test(rest) && rest.includes(fence)) fence = undefined;
      continue;
    }

    if (paragraph && depth === open.length && UNDERLINE.test(rest)) {
      paragraph = undefined;
      continue;
    }

    const containers = open.slice(0, depth);
    while (containers.length < DEPTH) {
      const marker = (QUOTE.exec(rest) ?? ITEM.exec(rest))?.[0];
      if (marker === undefined) break;
      containers.push(marker.includes(">") ? ">" : marker.length);
      rest = rest.slice(marker.length);
      paragraph = undefined;
    }

    isBareItem = rest.trim() === "" && containers.length > depth && containers.at(-1) !== ">";
    fence = FENCE.exec(rest)?.[1];
    if (fence !== undefined || rest.trim() === "" || HEADING.test(rest)) paragraph = undefined;
    // A paragraph goes on in a line that leaves out the marks of its containers.
    if (paragraph) {
      paragraph.push(rest);
      continue;
    }
    open = containers;
    if (fence !== undefined || rest.trim() === "" || rest.startsWith("    ")) continue;
    paragraph = [rest];
    paragraphs.push(paragraph);
    if (HEADING.test(rest)) paragraph = undefined;
  }
  return paragraphs.map((lines) => lines.join("\n"));
}
