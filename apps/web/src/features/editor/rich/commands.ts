import { lift, setBlockType, wrapIn } from "prosemirror-commands";
import type { MarkType, Node, NodeType } from "prosemirror-model";
import { liftListItem, wrapRangeInList } from "prosemirror-schema-list";
import { type Command, type EditorState, Selection, type Transaction } from "prosemirror-state";
import { openText } from "../model/open-text.ts";
import { checkedOf, isList, schema } from "../model/schema.ts";

const { nodes, marks } = schema;

/** A node, and the position before it. */
interface Found {
  node: Node;
  at: number;
}

/** The innermost node around the selection that passes `test`. */
function around(
  { selection }: Pick<EditorState, "selection">,
  test: (node: Node) => boolean,
): Found | undefined {
  const { $from } = selection;
  for (let depth = $from.depth; depth > 0; depth -= 1) {
    if (test($from.node(depth))) return { node: $from.node(depth), at: $from.before(depth) };
  }
  return undefined;
}

/** The innermost node of this type around the selection. */
export function within(state: Pick<EditorState, "selection">, type: NodeType): Found | undefined {
  return around(state, (node) => node.type === type);
}

/** Whether the selection, or what would be typed next, has this mark. */
export function hasMark({ selection, storedMarks, doc }: EditorState, type: MarkType): boolean {
  if (!selection.empty) return doc.rangeHasMark(selection.from, selection.to, type);
  return type.isInSet(storedMarks ?? selection.$from.marks()) !== undefined;
}

/** Makes the selected blocks `type`, or paragraphs again. */
export function toggleBlock(type: NodeType, attrs?: { level: number }): Command {
  return (state, dispatch) =>
    (within(state, type) ? setBlockType(nodes.paragraph) : setBlockType(type, attrs))(
      state,
      dispatch,
    );
}

/** Quotes the selected blocks, or ends their quote. */
export const toggleQuote: Command = (state, dispatch) =>
  (within(state, nodes.blockquote) ? lift : wrapIn(nodes.blockquote))(state, dispatch);

type ListKind = "bullets" | "numbers" | "checklist";

/** The kind of list that the selection is in. */
export function listKind(state: EditorState): ListKind | undefined {
  const item = within(state, nodes.item);
  if (!item) return undefined;
  if (checkedOf(item.node) !== null) return "checklist";
  return around(state, isList)?.node.type === nodes.orderedList ? "numbers" : "bullets";
}

/** Puts the selected blocks in a list, or changes the one that they are in. Answers whether it could. */
export function makeList(tr: Transaction, kind: ListKind): boolean {
  const type = kind === "numbers" ? nodes.orderedList : nodes.bulletList;
  const range = tr.selection.$from.blockRange(tr.selection.$to);
  if (!around(tr, isList) && !(range && wrapRangeInList(tr, range, type))) return false;
  const list = around(tr, isList);
  if (!list) return false;
  if (list.node.type !== type)
    tr.setNodeMarkup(list.at, type, { tight: list.node.attrs["tight"] === true });
  list.node.forEach((item, offset) => {
    const checked = kind === "checklist" ? checkedOf(item) === true : null;
    tr.setNodeAttribute(list.at + 1 + offset, "checked", checked);
  });
  return true;
}

/** Makes a list of this kind, or takes the selected items out of one. */
export function toggleList(kind: ListKind): Command {
  return (state, dispatch) => {
    if (listKind(state) === kind) return liftListItem(nodes.item)(state, dispatch);
    const { tr } = state;
    if (!makeList(tr, kind)) return false;
    dispatch?.(tr.scrollIntoView());
    return true;
  };
}

/** Ticks or clears the box of the item that holds the caret. */
export const toggleBox: Command = (state, dispatch) => {
  const item = within(state, nodes.item);
  if (!item || checkedOf(item.node) === null) return false;
  dispatch?.(state.tr.setNodeAttribute(item.at, "checked", checkedOf(item.node) === false));
  return true;
};

/** Adds a table of three columns, with the caret in its first cell. */
export const insertTable: Command = (state, dispatch) => {
  const { $from } = state.selection;
  if (within(state, nodes.table) || $from.depth === 0) return false;
  const { content } = openText("| | | |\n|-|-|-|\n| | | |\n| | | |").doc;
  const isBlank = $from.depth === 1 && $from.parent.content.size === 0;
  const at = isBlank ? $from.before(1) : $from.after(1);
  const tr = state.tr.replaceWith(at, $from.after(1), content);
  dispatch?.(tr.setSelection(Selection.near(tr.doc.resolve(at + 1))).scrollIntoView());
  return true;
};

/** Types the sign that opens a picker, apart from the word before it. */
export function typeSign(sign: string): Command {
  return (state, dispatch) => {
    const { $from } = state.selection;
    if ($from.parent.type.spec.code) return false;
    const isApart = /(?:^|\s)$/.test($from.nodeBefore?.text ?? "");
    dispatch?.(state.tr.insertText(isApart ? sign : ` ${sign}`).scrollIntoView());
    return true;
  };
}

/** The selection, or the whole link if it holds the caret, with the link that is there. */
export function linkRange({ selection }: EditorState): {
  from: number;
  to: number;
  node: Node | undefined;
} {
  const { $from, from, to } = selection;
  const { children } = $from.parent;
  const { index, offset } = $from.parent.childAfter($from.parentOffset);
  const link = marks.link.isInSet(children[index]?.marks ?? []);
  if (!link || !selection.empty) return { from, to, node: link && children[index] };

  const range = { from: $from.start() + offset, to: $from.start() + offset, node: children[index] };
  for (const node of children.slice(index)) {
    if (!link.isInSet(node.marks)) break;
    range.to += node.nodeSize;
  }
  for (const node of children.slice(0, index).toReversed()) {
    if (!link.isInSet(node.marks)) break;
    range.from -= node.nodeSize;
  }
  return range;
}

/** Links the selection to `address`, or with none, unlinks it. A bare caret gets the address as text. */
export function setLink(address: string): Command {
  return (state, dispatch) => {
    const { from, to } = linkRange(state);
    const tr = state.tr.removeMark(from, to, marks.link);
    const link = marks.link.create({ address });
    if (address !== "" && from === to) tr.insert(from, schema.text(address, [link]));
    else if (address !== "") tr.addMark(from, to, link);
    dispatch?.(tr);
    return true;
  };
}
