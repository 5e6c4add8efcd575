import type { Node } from "prosemirror-model";
import { meaningOf } from "./meaning.ts";
import { read, type References, verbatim } from "./read.ts";
import { schema } from "./schema.ts";
import { writeBlock } from "./write-block.ts";

const { nodes } = schema;
const HTML = /^ {0,3}<(?:[!?]|\/?[a-z][a-z\d-]*(?:[\s/>]|$))/i;

/** A top-level block with the source that it was read from. */
interface SourceBlock {
  node: Node;
  /** The line ends and blank lines before it. */
  gap: string;
  text: string;
}

/** A text as the editor opened it. The gaps and texts of its blocks, and `tail`, are all of it. */
export interface OpenText {
  markdown: string;
  doc: Node;
  blocks: readonly SourceBlock[];
  tail: string;
  references: References;
}

function letters(text: string): number {
  return text.replace(/&#?\w+;|\P{L}/gu, "").length;
}

/** Whether writing `node` anew would keep all of `text`, even what is not shown, such as a spare cell. */
function holdsAll(node: Node, text: string, references: References): boolean {
  if (node.type === nodes.paragraph && HTML.test(text)) return false;
  const written = writeBlock(node, references);
  if (written === text) return true;
  const [again, ...more] = read(written, references).blocks;
  if (!again?.node || more.length > 0 || meaningOf(again.node) !== meaningOf(node)) return false;
  return letters(written) >= letters(text);
}

/** Reads Markdown into a document. What the schema cannot hold without loss becomes a raw block. */
export function openText(markdown: string): OpenText {
  const { blocks: found, references } = read(markdown);
  // Even places hold the lines, and odd places the line ends.
  const parts = markdown.split(/(\r\n?|\n)/);
  const isBlank = (line: number) => /^[ \t]*$/.test(parts[line * 2] ?? "");
  if (found.length === 0 && /[^ \t\r\n]/.test(markdown)) {
    found.push({ node: undefined, lines: [0, (parts.length + 1) / 2] });
  }

  const blocks: SourceBlock[] = [];
  let done = 0;
  for (const { node, lines } of found) {
    let last = lines[1] - 1;
    while (last > lines[0] && isBlank(last)) last -= 1;
    let gap = parts.slice(done, lines[0] * 2).join("");
    let text = parts.slice(lines[0] * 2, last * 2 + 1).join("");
    done = last * 2 + 1;
    const isHeld = node !== undefined && meaningOf(node) !== "" && holdsAll(node, text, references);

    // A run of definitions, one to a line, is one block to its author.
    const previous = blocks.at(-1);
    if (!isHeld && previous?.node.type === nodes.raw && /^\r?\n$/.test(gap)) {
      [gap, text] = [previous.gap, previous.text + gap + text];
      blocks.pop();
    }
    blocks.push({
      node: isHeld ? node : verbatim(nodes.raw, text.replace(/\r\n?/g, "\n")),
      gap,
      text,
    });
  }

  const content = blocks.length > 0 ? blocks.map(({ node }) => node) : nodes.paragraph.create();
  const tail = parts.slice(done).join("");
  return { markdown, doc: nodes.doc.create(null, content), blocks, tail, references };
}

/** Ties the sources to the blocks of `doc`, an equal document whose nodes were read at another time. */
export function adopt(opened: OpenText, doc: Node): OpenText {
  const blocks = opened.blocks.map((block, index) => {
    const node = doc.maybeChild(index);
    return node?.eq(block.node) ? { ...block, node } : block;
  });
  return { ...opened, blocks };
}
