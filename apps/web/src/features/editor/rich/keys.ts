import {
  baseKeymap,
  chainCommands,
  exitCode,
  newlineInCode,
  setBlockType,
  toggleMark,
} from "prosemirror-commands";
import { redo, undo } from "prosemirror-history";
import { undoInputRule } from "prosemirror-inputrules";
import { keymap } from "prosemirror-keymap";
import { liftListItem, sinkListItem, splitListItem } from "prosemirror-schema-list";
import { type Command, type Plugin, Selection, type Transaction } from "prosemirror-state";
import { addRow, goToNextCell, selectedRect } from "prosemirror-tables";
import { openText } from "../model/open-text.ts";
import { schema } from "../model/schema.ts";
import { hasMark, listKind, toggleBox, within } from "./commands.ts";

const { nodes, marks } = schema;

function caretNear(tr: Transaction, at: number): Transaction {
  return tr.setSelection(Selection.near(tr.doc.resolve(at))).scrollIntoView();
}

/** Enter after the opening of a fence, or after `| a | b |`, starts that block. */
const openBlock: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const line = $from.parent.textContent;
  if (!empty || $from.parent.type !== nodes.paragraph || $from.pos !== $from.end()) return false;
  const info = /^```([\w+#-]*)$/.exec(line)?.[1];
  if (
    info !== undefined &&
    $from.node(-1).canReplaceWith($from.index(-1), $from.indexAfter(-1), nodes.codeBlock)
  ) {
    const block = nodes.codeBlock.create({ info });
    dispatch?.(
      caretNear(state.tr.replaceWith($from.before(), $from.after(), block), $from.start()),
    );
    return true;
  }
  if ($from.depth > 1 || !/^\|.+\|$/.test(line)) return false;
  const table = openText(`${line}\n${line.replace(/[^|]+/g, "-")}\n| |`).doc.child(0);
  if (table.type !== nodes.table) return false;
  const tr = state.tr.replaceWith($from.before(), $from.after(), table);
  dispatch?.(caretNear(tr, $from.start() + table.child(0).nodeSize));
  return true;
};

/** A third Enter at the end of a block of code leaves it. */
const leaveCode: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  const isAtEnd = empty && $from.parent.type.spec.code === true && $from.pos === $from.end();
  if (!isAtEnd || !$from.parent.textContent.endsWith("\n\n")) return false;
  const tr = state.tr
    .insert($from.after(), nodes.paragraph.create())
    .delete($from.pos - 2, $from.pos);
  dispatch?.(caretNear(tr, $from.after() - 1));
  return true;
};

/** Enter in a table goes down a row. It adds one at the end, and leaves from an empty last one. */
const nextRow: Command = (state, dispatch) => {
  if (!within(state, nodes.table)) return false;
  const rect = selectedRect(state);
  const { tr } = state;
  const { table, tableStart, map, bottom, left } = rect;
  const end = tableStart + table.content.size;
  const last = table.child(table.childCount - 1);
  if (bottom < map.height) caretNear(tr, tableStart + map.positionAt(bottom, left, table) + 1);
  else if (bottom === 1 || last.children.some((cell) => cell.content.size > 2))
    caretNear(addRow(tr, rect, bottom), end + 1);
  else
    caretNear(
      tr.insert(end + 1, nodes.paragraph.create()).delete(end - last.nodeSize, end),
      end - last.nodeSize + 2,
    );
  dispatch?.(tr);
  return true;
};

const nextItem: Command = (state, dispatch) =>
  splitListItem(nodes.item, { checked: listKind(state) === "checklist" ? false : null })(
    state,
    dispatch,
  );

const breakLine: Command = (state, dispatch) => {
  // A cell or a heading is one line in Markdown.
  if (within(state, nodes.table) ?? within(state, nodes.heading)) return true;
  dispatch?.(state.tr.replaceSelectionWith(nodes.lineBreak.create()).scrollIntoView());
  return true;
};

/** Backspace at the start of a list item, a heading or code takes away that form, and no text. */
const unformat: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.parentOffset > 0 || $from.depth === 0) return false;
  if ($from.parent.type === nodes.heading || $from.parent.type === nodes.codeBlock) {
    return setBlockType(nodes.paragraph)(state, dispatch);
  }
  return (
    $from.node(-1).type === nodes.item &&
    $from.index(-1) === 0 &&
    liftListItem(nodes.item)(state, dispatch)
  );
};

/** Down from the last line of a text that ends in code opens a paragraph under it. */
const stepBelow: Command = (state, dispatch, view) =>
  state.selection.$from.parent === state.doc.lastChild &&
  view?.endOfTextblock("down") === true &&
  exitCode(state, dispatch);

/** Right at the end of a line ends inline code, which has no other way out there. */
const stepOutOfCode: Command = (state, dispatch) => {
  const { $from, empty } = state.selection;
  if (!empty || $from.pos !== $from.end() || !hasMark(state, marks.code)) return false;
  dispatch?.(state.tr.removeStoredMark(marks.code));
  return true;
};

/** The editor's keys. Escape and Mod-Enter are left to the screen around it. */
export function editingKeys(): Plugin[] {
  const own = {
    "Mod-z": undo,
    "Mod-Shift-z": redo,
    "Mod-y": redo,
    "Mod-b": toggleMark(marks.strong),
    "Mod-i": toggleMark(marks.em),
    "Mod-Shift-x": toggleMark(marks.strike),
    "Mod-e": toggleMark(marks.code),
    "Mod-Shift-Enter": toggleBox,
    "Mod-Enter": () => true,
    Enter: chainCommands(leaveCode, newlineInCode, nextRow, openBlock, nextItem),
    "Shift-Enter": chainCommands(newlineInCode, breakLine),
    Backspace: chainCommands(undoInputRule, unformat),
    Tab: chainCommands(goToNextCell(1), sinkListItem(nodes.item)),
    "Shift-Tab": chainCommands(goToNextCell(-1), liftListItem(nodes.item)),
    ArrowDown: stepBelow,
    ArrowRight: stepOutOfCode,
  };
  return [keymap(own), keymap(baseKeymap)];
}
