import { mentionOf } from "@taskloom/shared";
import type { Mark, Node } from "prosemirror-model";
import { inlineMeaning, isEmphasis, tidy } from "./meaning.ts";
import { normalizeReference, read, type References } from "./read.ts";
import { attribute, schema } from "./schema.ts";

const { nodes, marks } = schema;

/**
 * Ways to write text, from the most readable to the most certain. `bare` escapes nothing, `escaped`
 * what is likely to be read as markup, and `strict` all that could be.
 */
const STYLES = ["bare", "escaped", "strict"] as const;
type Style = (typeof STYLES)[number];

/** Stand outside a run of emphasis until its neighbours are known. No stored text holds a NUL. */
const [OPENS, CLOSES] = ["\0<", "\0>"];
const LIKELY =
  /https?:\/\/[\w./?=%#:+-]+|(?<![\p{L}\d])_|_(?![\p{L}\d])|[\\`*[\]~]|<(?=\S+>)|&(?=#?\w+;)/gu;
/** Alone it is a paragraph, but after the marker of a list it would be a box or a rule. */
const AMBIGUOUS = /^\[[ xX]\](?:\s|$)|^[-*_ \t]+(?:\n|$)/;

const entity = (character: string) => `&#${character.codePointAt(0)};`;
const backslashed = (text: string) =>
  text.replace(/[\\`*_[\]~<&]/g, "\\$&").replace(/[\r\n]/g, entity);

function escape(text: string, style: Style): string {
  if (style === "bare") return text;
  if (style === "strict") return backslashed(text).replace(/[!:]/g, "\\$&");
  return text
    .replace(LIKELY, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/!$/, "\\!");
}

function codeSpan(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const ticks = "`".repeat(longest + 1);
  const pad = /^`|`$/.test(text) || (/^ .* $/s.test(text) && /[^ ]/.test(text)) ? " " : "";
  return ticks + pad + text + pad + ticks;
}

/** `[text]` and where it leads. */
function linked(text: string, to: Node | Mark, style: Style): string {
  const [address = "", title, label] = ["address", "title", "label"].map((name) =>
    attribute(to, name),
  );
  if (label && style !== "strict")
    return style === "bare" && text === label ? `[${text}]` : `[${text}][${label}]`;
  const isPlain = /^[^\s<>()\\]+$/.test(address) && style !== "strict";
  const destination = isPlain ? address : `<${backslashed(address).replaceAll(">", "\\>")}>`;
  return `[${text}](${destination}${title ? ` "${backslashed(title).replaceAll('"', '\\"')}"` : ""})`;
}

function leaf(node: Node, style: Style): string {
  if (node.type === nodes.lineBreak) return "\n";
  if (node.type === nodes.image)
    return `!${linked(backslashed(attribute(node, "alt")), node, style)}`;
  if (node.text === undefined)
    return mentionOf({ id: attribute(node, "id"), name: attribute(node, "name") });
  return marks.code.isInSet(node.marks) ? codeSpan(node.text) : escape(node.text, style);
}

function wrap(text: string, mark: Mark, style: Style): string {
  if (!isEmphasis(mark)) {
    const isOwnAddress = text === attribute(mark, "address") && /^\w+:/.test(text);
    return isOwnAddress && style === "bare" ? `<${text}>` : linked(text, mark, style);
  }
  const core = text.trim();
  if (core === "") return text;
  const em = style === "strict" ? "_" : "*";
  const delimiter = mark.type === marks.em ? em : mark.type === marks.strong ? "**" : "~~";
  const start = text.length - text.trimStart().length;
  const marked = OPENS + delimiter + core + delimiter + CLOSES;
  return text.slice(0, start) + marked + text.slice(start + core.length);
}

/** Writes `content`, opening first whichever mark lasts longest, so that marks nest. */
function nest(content: readonly Node[], open: readonly Mark[], style: Style): string {
  let text = "";
  let done = 0;
  for (const [index, node] of content.entries()) {
    if (index < done) continue;
    let outer: Mark | undefined;
    for (const mark of node.marks) {
      if (mark.type === marks.code || mark.isInSet(open)) continue;
      let end = index;
      while (mark.isInSet(content[end]?.marks ?? [])) end += 1;
      if (end > done) [outer, done] = [mark, end];
    }
    if (outer)
      text += wrap(nest(content.slice(index, done), [...open, outer], style), outer, style);
    else text += leaf(node, style);
    done = Math.max(done, index + 1);
  }
  return text;
}

/**
 * Emphasis that starts or ends in punctuation counts only if no letter touches it from outside, as in
 * `**注意：**这里`. Such a letter is written as an entity, which a parser takes for punctuation.
 */
function separate(text: string, style: Style): string {
  const letter = "[^\\s\\p{P}\\p{S}\\0]";
  const tight = style === "strict" ? "" : "[\\p{P}\\p{S}\\0]";
  const before = new RegExp(`${letter}(?=\\0<(?:\\*\\*|~~|\\*(?!\\*)|_)${tight})`, "gu");
  const after = new RegExp(`(?<=${tight}(?:\\*\\*|~~|(?<!\\*)\\*|_)\\0>)${letter}`, "gu");
  const parted = style === "bare" ? text : text.replace(before, entity).replace(after, entity);
  return parted.replaceAll(OPENS, "").replaceAll(CLOSES, "");
}

function guardLine(line: string, style: Style): string {
  // An empty line would end the paragraph.
  if (line === "") return "\\";
  if (style === "bare") return line;
  return line
    .replace(/^[#>+=|:-]/, "\\$&")
    .replace(/^(\d+)([.)])(?=\s|$)/, "$1\\$2")
    .replace(/(?<=\s)#(?=#*$)/, "\\#")
    .replace(/^\s|\s$/g, entity);
}

function labelsIn(content: readonly Node[]): References {
  const labelled = content
    .flatMap((node) => [node, ...node.marks])
    .filter((each) => attribute(each, "label") !== "");
  return Object.fromEntries(
    labelled.map((each) => [
      normalizeReference(attribute(each, "label")),
      { href: attribute(each, "address"), title: attribute(each, "title") },
    ]),
  );
}

/**
 * Writes tidy inline content in the most readable way that reads back as the same. The rules of
 * emphasis have too many corners to predict, so the parser is asked.
 */
export function writeInline(
  content: readonly Node[],
  references: References,
  oneLine: boolean,
): string {
  if (content.length === 0) return "";
  const meaning = inlineMeaning(content);
  const known = { ...references, ...labelsIn(content) };
  const write = (what: readonly Node[], style: Style) =>
    separate(nest(what, [], style), style)
      .split("\n")
      .map((line) => guardLine(line, style))
      .join("\n");

  for (const style of STYLES) {
    const text = write(content, style);
    // A cell loses even the wide spaces at its ends, which a paragraph keeps.
    if (AMBIGUOUS.test(text) || (oneLine && text !== text.trim())) continue;
    const { blocks } = read(oneLine ? `# ${text}` : text, known);
    const node = blocks.length === 1 ? blocks[0]?.node : undefined;
    const isSame = node?.type === (oneLine ? nodes.heading : nodes.paragraph);
    if (isSame && inlineMeaning(tidy(node.children, oneLine)) === meaning) return text;
  }
  // Markdown cannot say every overlap of emphasis. The words matter more.
  const unstressed = content.map((node) =>
    node.mark(node.marks.filter((mark) => !isEmphasis(mark))),
  );
  return write(tidy(unstressed, oneLine), "strict");
}
