import type { Node } from "prosemirror-model";
import { meaningOf } from "./meaning.ts";
import type { OpenText } from "./open-text.ts";
import { read } from "./read.ts";
import { isList } from "./schema.ts";
import { markerOf, writeBlock } from "./write-block.ts";

/** A block of the document, and which block of the opened text it still is, if any. */
interface Placed {
  node: Node;
  origin: number | undefined;
}

/** Nodes never change, so a block that was typed in long ago is not written again at each key. */
const written = new WeakMap<Node, string>();

/** An untouched block is the very node that was read. One that was changed back only means the same. */
function place(doc: Node, { blocks }: OpenText): Placed[] {
  const origins = new Map(blocks.map(({ node }, index) => [node, index]));
  const present = new Set(doc.children);
  let last = -1;
  return doc.children.flatMap((node) => {
    const meaning = meaningOf(node);
    if (meaning === "" && !origins.has(node)) return [];
    const origin =
      origins.get(node) ??
      blocks.findIndex(
        (block, index) =>
          index > last && !present.has(block.node) && meaningOf(block.node) === meaning,
      );
    if (origin >= 0) last = origin;
    return { node, origin: origin < 0 ? undefined : origin };
  });
}

/** Whether `text` starts a block of its own after `before`, and is not drawn into that one. */
function startsAfter(before: string, text: string): boolean {
  const line = before.split(/\r\n?|\n/).length - 1;
  return read(before + text).blocks.some(({ lines }) => lines[0] === line);
}

/**
 * The Markdown of `doc`, an edit of `opened`. Blocks that did not change keep their source and the
 * space between them, byte for byte. Only the others are written anew.
 */
export function writeText(doc: Node, opened: OpenText): string {
  const { markdown, blocks, references } = opened;
  const placed = place(doc, opened);
  if (placed.length === blocks.length && placed.every(({ origin }, index) => origin === index)) {
    return markdown;
  }

  const lineEnd = markdown.includes("\r\n") ? "\r\n" : "\n";
  const blankLine = lineEnd + lineEnd;
  const sourceOf = (block: Placed | undefined) => blocks[block?.origin ?? -1]?.text;
  function anew(node: Node, neighbours: (string | undefined)[]): string {
    const taken = neighbours.map((text) => markerOf(text ?? ""));
    const known = written.get(node);
    const isUsable = known !== undefined && !(isList(node) && taken.includes(markerOf(known)));
    const text = isUsable ? known : writeBlock(node, references, taken);
    written.set(node, text);
    return text.replaceAll("\n", lineEnd);
  }

  let all = "";
  let previous: { text: string; slot: number; isKept: boolean } | undefined;
  for (const [index, block] of placed.entries()) {
    const next = placed[index + 1];
    // A changed block stands where the one after its predecessor stood.
    const following = (previous?.slot ?? -1) + 1;
    const slot = block.origin ?? (next?.origin === following ? following - 1 : following);
    const ownGap = slot === following && (slot > 0 || !previous) ? blocks[slot]?.gap : undefined;
    const fresh = () => anew(block.node, [previous?.text, sourceOf(next)]);
    const source = sourceOf(block);
    let text = source ?? fresh();
    // A fence that was left open at the end of the text would swallow what now follows it.
    if (next && block.origin === blocks.length - 1 && !startsAfter(text + blankLine, "a"))
      text = fresh();

    let gap = ownGap ?? (previous ? blankLine : "");
    if (previous && !(previous.isKept && text === source && ownGap !== undefined)) {
      if (!startsAfter(previous.text + gap, text)) gap = blankLine;
      // An indented block, or a list, can belong to a list that has only now come before it.
      if (text === source && !startsAfter(previous.text + gap, text)) text = fresh();
    }
    all += gap + text;
    previous = { text, slot, isKept: text === source };
  }
  return all === "" || blocks.length === 0 ? all : all + opened.tail;
}
