import {
  AtSign,
  Bold,
  Code,
  Hash,
  Heading,
  Italic,
  List,
  ListOrdered,
  ListTodo,
  type LucideIcon,
  Minus,
  Plus,
  SquareCode,
  Strikethrough,
  Table,
  TextQuote,
  Trash2,
} from "lucide-react";
import { toggleMark } from "prosemirror-commands";
import type { MarkType, NodeType } from "prosemirror-model";
import type { Command, EditorState } from "prosemirror-state";
import {
  addColumnAfter,
  addRowAfter,
  deleteColumn,
  deleteRow,
  deleteTable,
} from "prosemirror-tables";
import type { messages } from "../messages.ts";
import { schema } from "../model/schema.ts";
import {
  hasMark,
  insertTable,
  listKind,
  toggleBlock,
  toggleList,
  toggleQuote,
  typeSign,
  within,
} from "./commands.ts";

const { nodes, marks } = schema;

/** A button of the toolbar. */
export interface Tool {
  name: keyof typeof messages.tools;
  Icon: LucideIcon;
  run: Command;
  /** Only for a tool that switches something on and off. */
  isOn?: (state: EditorState) => boolean;
  shortcut?: string;
}

const mark = (type: MarkType) => ({
  run: toggleMark(type),
  isOn: (state: EditorState) => hasMark(state, type),
});
const isIn = (type: NodeType) => (state: EditorState) => within(state, type) !== undefined;
const list = (name: Parameters<typeof toggleList>[0]) => ({
  name,
  run: toggleList(name),
  isOn: (state: EditorState) => listKind(state) === name,
});

/** The tools that stand before those for links and files. */
export const WORD_TOOLS: Tool[] = [
  { name: "bold", Icon: Bold, shortcut: "mod+b", ...mark(marks.strong) },
  { name: "italic", Icon: Italic, shortcut: "mod+i", ...mark(marks.em) },
  { name: "code", Icon: Code, shortcut: "mod+e", ...mark(marks.code) },
];

/** The rest, with the most used first, since a narrow toolbar folds away its end. */
export const OTHER_TOOLS: Tool[] = [
  { name: "mention", Icon: AtSign, run: typeSign("@") },
  { name: "task", Icon: Hash, run: typeSign("#") },
  { Icon: ListTodo, ...list("checklist") },
  { Icon: List, ...list("bullets") },
  { Icon: ListOrdered, ...list("numbers") },
  {
    name: "heading",
    Icon: Heading,
    run: toggleBlock(nodes.heading, { level: 2 }),
    isOn: isIn(nodes.heading),
  },
  { name: "quote", Icon: TextQuote, run: toggleQuote, isOn: isIn(nodes.blockquote) },
  {
    name: "codeBlock",
    Icon: SquareCode,
    run: toggleBlock(nodes.codeBlock),
    isOn: isIn(nodes.codeBlock),
  },
  { name: "table", Icon: Table, run: insertTable },
  { name: "strike", Icon: Strikethrough, shortcut: "mod+shift+x", ...mark(marks.strike) },
];

/** The tools that appear while the caret is in a table. Each shows its icon and what it acts on. */
export const TABLE_TOOLS = [
  { name: "addRow", Icon: Plus, of: "row", run: addRowAfter },
  { name: "addColumn", Icon: Plus, of: "column", run: addColumnAfter },
  { name: "deleteRow", Icon: Minus, of: "row", run: deleteRow },
  { name: "deleteColumn", Icon: Minus, of: "column", run: deleteColumn },
  { name: "deleteTable", Icon: Trash2, of: "table", run: deleteTable },
] as const;
