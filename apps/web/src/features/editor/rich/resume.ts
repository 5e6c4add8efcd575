import type { Node } from "prosemirror-model";
import { EditorState, Selection, TextSelection } from "prosemirror-state";
import { meaningOf } from "../model/meaning.ts";
import { adopt, type OpenText, openText } from "../model/open-text.ts";

/** A character that is reserved for a program's own use, and so is in nobody's text. */
const CARET = "\ufdd0";

/** The text as it reads with a character typed at `offset`, less that character, and where it stood. */
function probe(markdown: string, offset: number): { doc: Node; at: number } {
  // Offsets come from a text area, which counts a line end as one character.
  const text = markdown.replace(/\r\n?/g, "\n");
  const { doc } = openText(text.slice(0, offset) + CARET + text.slice(offset));
  const found: number[] = [];
  doc.descendants((node, at) => {
    if (node.text?.includes(CARET)) found.push(at + node.text.indexOf(CARET));
  });
  const [at] = found;
  if (at === undefined) return { doc, at: doc.content.size };
  return { doc: EditorState.create({ doc }).tr.delete(at, at + 1).doc, at };
}

/**
 * The document and selection with which typing goes on, from a selection in the source. A space or a
 * new line that was just typed means nothing to Markdown, but the next word must come after it.
 */
export function resume(
  opened: OpenText,
  { from, to }: { from: number; to: number },
): { opened: OpenText; doc: Node; selection: Selection } {
  const head = probe(opened.markdown, to);
  const doc = meaningOf(head.doc) === meaningOf(opened.doc) ? head.doc : opened.doc;
  const near = (at: number) => doc.resolve(Math.min(at, doc.content.size));
  const isAtEnd = doc === opened.doc && opened.markdown.slice(to).trim() === "";
  const $head = isAtEnd ? Selection.atEnd(doc).$to : near(head.at);
  const $anchor = from === to ? $head : near(from === 0 ? 0 : probe(opened.markdown, from).at);
  // Line ends that were typed last are in the document now, and must not come again after it.
  const tail = doc === head.doc && opened.markdown.slice(to) === "" ? "" : opened.tail;
  return {
    opened: { ...adopt(opened, doc), tail },
    doc,
    selection: TextSelection.between($anchor, $head),
  };
}
