import { dropCursor } from "prosemirror-dropcursor";
import { gapCursor } from "prosemirror-gapcursor";
import { history } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { EditorState, Selection, type Transaction } from "prosemirror-state";
import { tableEditing } from "prosemirror-tables";
import { EditorView } from "prosemirror-view";
import type { Surroundings } from "../../markdown/surroundings.ts";
import type { Caret, Point } from "../control.ts";
import { adopt, openText } from "../model/open-text.ts";
import { writeText } from "../model/write-text.ts";
import { clipboard } from "./clipboard.ts";
import { hints } from "./hints.ts";
import { markdownRules } from "./input-rules.ts";
import { editingKeys } from "./keys.ts";
import { itemView, mentionView } from "./node-views.ts";
import { resume } from "./resume.ts";
import { uploadPlaces } from "./uploads.ts";

interface EditorOptions extends Pick<Surroundings, "nameOf" | "addressOf"> {
  markdown: string;
  caret: Caret | undefined;
  placeholder: string;
  onChange: (markdown: string) => void;
  onState: (state: EditorState) => void;
}

/** A ProseMirror view whose value is Markdown. */
export interface Editor {
  view: EditorView;
  /** The position at a point of the window, if it is in the text. */
  positionAt: (point: Point | undefined) => number | undefined;
  focus: (point?: Point) => void;
  /** Shows a text that came from outside. The one that the editor itself last gave changes nothing. */
  load: (markdown: string) => void;
}

/** Replaces only the blocks that differ, so that a caret in any other stays where it is. */
function replaceBlocks(tr: Transaction, doc: Node): Transaction {
  const [before, after] = [[...tr.doc.children], [...doc.children]];
  const isSame = (index: number) => {
    const other = after.at(index);
    return other !== undefined && before.at(index)?.eq(other) === true;
  };
  let [from, to] = [0, tr.doc.content.size];
  for (; isSame(0); after.shift()) from += before.shift()?.nodeSize ?? 0;
  for (; isSame(-1); after.pop()) to -= before.pop()?.nodeSize ?? 0;
  return tr.replaceWith(from, to, after);
}

/** Makes `element` an editor. With a `caret` it takes the focus. */
export function createEditor(element: HTMLElement, options: EditorOptions): Editor {
  const { caret, nameOf, addressOf, placeholder } = options;
  let { markdown } = options;
  let opened = openText(markdown);
  const resumed = caret && "from" in caret ? resume(opened, caret) : undefined;
  opened = resumed?.opened ?? opened;

  const state = EditorState.create({
    ...(resumed ?? { doc: opened.doc }),
    plugins: [
      clipboard(),
      markdownRules(),
      ...editingKeys(),
      history(),
      gapCursor(),
      dropCursor({ color: "var(--color-accent)" }),
      tableEditing(),
      uploadPlaces(),
      hints(addressOf, placeholder),
    ],
  });

  const view: EditorView = new EditorView(
    { mount: element },
    {
      state,
      nodeViews: { item: itemView, mention: mentionView(nameOf) },
      // Clear of the toolbar, which sticks to the bottom of what scrolls.
      scrollMargin: { top: 8, right: 0, bottom: 80, left: 0 },
      scrollThreshold: { top: 0, right: 0, bottom: 72, left: 0 },
      dispatchTransaction(tr) {
        show(tr);
        const text = tr.docChanged ? writeText(view.state.doc, opened) : markdown;
        if (text === markdown) return;
        markdown = text;
        options.onChange(text);
      },
    },
  );

  function show(tr: Transaction): void {
    view.updateState(view.state.apply(tr));
    options.onState(view.state);
  }

  const positionAt: Editor["positionAt"] = (point) => point && view.posAtCoords(point)?.pos;

  function focus(point?: Point): void {
    const { doc, tr } = view.state;
    const at = positionAt(point);
    view.focus();
    show(
      tr
        .setSelection(at === undefined ? Selection.atEnd(doc) : Selection.near(doc.resolve(at)))
        .scrollIntoView(),
    );
  }

  return {
    view,
    positionAt,
    focus,
    load(text) {
      if (text === markdown) return;
      markdown = text;
      opened = openText(text);
      show(replaceBlocks(view.state.tr, opened.doc).setMeta("addToHistory", false));
      opened = adopt(opened, view.state.doc);
    },
  };
}
