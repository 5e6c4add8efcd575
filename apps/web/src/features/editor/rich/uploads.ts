import {
  type EditorState,
  Plugin,
  PluginKey,
  Selection,
  type Transaction,
} from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { sliceOf } from "./clipboard.ts";

const key = new PluginKey<DecorationSet>("uploads");
const placesOf = (state: EditorState) => key.getState(state) ?? DecorationSet.empty;

/** Keeps the places of uploads beside the document, so that no draft or undo ever holds one. */
export function uploadPlaces(): Plugin {
  return new Plugin<DecorationSet>({
    key,
    state: {
      init: () => DecorationSet.empty,
      apply(tr, places) {
        const given: unknown = tr.getMeta(key);
        return (given instanceof DecorationSet ? given : places).map(tr.mapping, tr.doc);
      },
    },
    props: { decorations: placesOf },
  });
}

/** Shows `words` at `at` until `fillPlace` is called for the same upload. */
export function holdPlace(
  state: EditorState,
  upload: string,
  words: string,
  at: number,
): Transaction {
  const note = Object.assign(document.createElement("span"), {
    role: "status",
    textContent: words,
  });
  note.dataset["uploading"] = "";
  const place = Decoration.widget(at, note, { key: upload, side: -1 });
  return state.tr.setMeta(key, placesOf(state).add(state.doc, [place]));
}

/** Puts `markdown` in the place of an upload. If that was deleted meanwhile, it goes at the end. */
export function fillPlace(
  state: EditorState,
  upload: string,
  markdown: string | undefined,
): Transaction {
  const places = placesOf(state);
  const found = places.find(undefined, undefined, (spec: { key?: string }) => spec.key === upload);
  const at = found[0]?.from ?? Selection.atEnd(state.doc).to;
  const tr = state.tr.setMeta(key, places.remove(found));
  return markdown === undefined ? tr : tr.replaceRange(at, at, sliceOf(markdown));
}
