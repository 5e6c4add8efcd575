import { Fragment, type Node, Slice } from "prosemirror-model";
import { Plugin, type Transaction } from "prosemirror-state";
import { openText } from "../model/open-text.ts";
import { schema } from "../model/schema.ts";
import { writeText } from "../model/write-text.ts";
import { setLink } from "./commands.ts";

const { nodes } = schema;

/** HTML with none of these, as a code editor copies it, says no more than its text. */
const FORMATTED =
  /data-pm-slice|<(?:a|b|blockquote|code|em|h[1-6]|i|img|li|p|pre|strong|table)[\s>]/i;

/** Markdown as something to insert. A paragraph at either end joins the text that it meets. */
export function sliceOf(markdown: string): Slice {
  const { doc } = openText(markdown);
  const depth = (node: Node | null) => (node?.type === nodes.paragraph ? 1 : 0);
  if (doc.childCount > 1 || depth(doc.firstChild) === 0) {
    return new Slice(doc.content, depth(doc.firstChild), depth(doc.lastChild));
  }
  // The parser drops the spaces around a paragraph, which matter in the middle of a line.
  const space = (isThere: boolean) => (isThere ? [schema.text(" ")] : []);
  const words = [
    ...space(markdown.startsWith(" ")),
    ...doc.child(0).children,
    ...space(markdown.endsWith(" ")),
  ];
  return new Slice(Fragment.from(words), 0, 0);
}

function insertMarkdown(tr: Transaction, markdown: string): Transaction {
  const { $from } = tr.selection;
  // In the middle of a line, `1. ` or `<b>` opens no block.
  const isInline = !markdown.includes("\n") && $from.parent.content.size > 0;
  const slice = sliceOf(markdown);
  const isPlain =
    slice.content.childCount === 1 &&
    slice.content.child(0).marks.length === 0 &&
    slice.content.child(0).isText;
  if (isPlain || (isInline && slice.content.firstChild?.isBlock))
    return tr.insertText(isPlain ? slice.content.child(0).textContent : markdown);
  return tr.replaceSelection(slice);
}

function copiedText({ content, openStart }: Slice): string {
  let inner = content;
  for (let depth = 0; depth < openStart && inner.childCount === 1; depth += 1) {
    const only = inner.child(0);
    if (only.isTextblock) return only.textBetween(0, only.content.size);
    inner = only.content;
  }
  if (!nodes.doc.validContent(content)) return content.textBetween(0, content.size, "\n");
  return writeText(nodes.doc.create(null, content), openText(""));
}

/** Reads pasted text as Markdown, and copies Markdown. Pasted HTML is read by the schema's own rules. */
export function clipboard(): Plugin {
  let isVerbatim = false;
  return new Plugin({
    props: {
      clipboardTextSerializer: copiedText,
      handleKeyDown(_view, { shiftKey, key }) {
        isVerbatim = shiftKey && key.toLowerCase() === "v";
        return false;
      },
      handlePaste({ state, dispatch }, { clipboardData }) {
        const text = clipboardData?.getData("text/plain") ?? "";
        const wasVerbatim = isVerbatim;
        isVerbatim = false;
        if (text === "" || wasVerbatim || state.selection.$from.parent.type.spec.code) return false;
        const { empty, from, to } = state.selection;
        const isAddress = (words: string) => /^https?:\/\/\S+$/.test(words);
        if (!empty && isAddress(text) && !isAddress(state.doc.textBetween(from, to)))
          return setLink(text)(state, dispatch);
        if (FORMATTED.test(clipboardData?.getData("text/html") ?? "")) return false;
        dispatch(insertMarkdown(state.tr, text).scrollIntoView());
        return true;
      },
      handleDOMEvents: {
        // Dictation and text expanders put in a whole passage at once, which no input rule would see.
        beforeinput({ state, dispatch }, event) {
          const text = event.inputType === "insertText" ? (event.data ?? "") : "";
          if (
            text.length < 3 ||
            !/[\n*`[]/.test(text) ||
            state.selection.$from.parent.type.spec.code
          )
            return false;
          event.preventDefault();
          dispatch(insertMarkdown(state.tr, text).scrollIntoView());
          return true;
        },
      },
    },
  });
}
