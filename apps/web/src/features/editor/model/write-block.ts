import type { Node } from "prosemirror-model";
import { lineOf, meaningOf, tidy } from "./meaning.ts";
import type { References } from "./read.ts";
import { attribute, checkedOf, isList, schema } from "./schema.ts";
import { writeInline } from "./write-inline.ts";

const { nodes } = schema;
const ALIGNMENTS: Record<string, string> = { left: ":--", center: ":-:", right: "--:" };

function prefixLines(text: string, first: string, rest: string): string {
  return text
    .split("\n")
    .map((line, index) => {
      const prefix = index === 0 ? first : rest;
      return line === "" ? prefix.trimEnd() : prefix + line;
    })
    .join("\n");
}

/** The marker of the list that `text` starts with, if it does. */
export function markerOf(text: string): string | undefined {
  return /^ *(?:\d+(?=[.)])|(?=[-+*]))(.)(?:\s|$)/.exec(text)?.[1];
}

function writeCode(node: Node): string {
  const [code, info] = [node.textContent, attribute(node, "info").replace(/\s/g, " ")];
  const sign = info.includes("`") ? "~" : "`";
  let fence = sign.repeat(3);
  while (code.includes(fence)) fence += sign;
  const opening = fence + (info.startsWith(sign) ? " " : "") + info;
  return code === "" ? `${opening}\n${fence}` : `${opening}\n${code}\n${fence}`;
}

function writeTable(table: Node, references: References): string {
  const width = Math.max(...table.children.map(({ childCount }) => childCount));
  const line = (row: Node, write: (cell: Node | null) => string) =>
    `| ${Array.from({ length: width }, (_, column) => write(row.maybeChild(column))).join(" | ")} |`;
  const [head, ...body] = table.children.map((row) =>
    line(row, (cell) =>
      writeInline(cell ? lineOf(cell) : [], references, true).replaceAll("|", "\\|"),
    ),
  );
  const rule = line(
    table.child(0),
    (cell) => ALIGNMENTS[cell ? attribute(cell, "align") : ""] ?? "---",
  );
  return [head, rule, ...body].join("\n");
}

/** Whether `text` is a block of its own even on the line after `previous`. */
function standsApart(previous: Node, node: Node, text: string): boolean {
  const isClosed = ({ type }: Node) => type === nodes.codeBlock || type === nodes.heading;
  if (previous.type === nodes.raw) return false;
  if (isClosed(previous) || isClosed(node)) return true;
  const interrupts =
    node.type === nodes.blockquote || (isList(node) && /^(?:[-+*]|1[.)]) /.test(text));
  return previous.type === nodes.paragraph && interrupts;
}

function writeBlocks(blocks: readonly Node[], references: References, tight: boolean): string {
  let all = "";
  let previous: { node: Node; text: string } | undefined;
  for (const node of blocks.filter((block) => meaningOf(block) !== "")) {
    const text = writeBlock(node, references, [markerOf(previous?.text ?? "")]);
    if (previous) all += tight && standsApart(previous.node, node, text) ? "\n" : "\n\n";
    all += text;
    previous = { node, text };
  }
  return all;
}

function writeItem(item: Node, references: References, tight: boolean): string {
  const text = writeBlocks(item.children, references, tight);
  const checked = checkedOf(item);
  const box = checked === null ? "" : checked ? "[x]" : "[ ]";
  if (meaningOf(item.child(0)) !== "") return box === "" ? text : `${box} ${text}`;
  if (text === "") return box;
  // On the marker's own line, a rule or a list of empty items would merge with it into a rule.
  if (box === "") return /^[-*_ ]+$/m.test(text) || text.startsWith(" ") ? `\n${text}` : text;
  return `${box}\n\n${text}`;
}

function writeList(list: Node, references: References, taken: readonly unknown[]): string {
  const isOrdered = list.type === nodes.orderedList;
  const own = attribute(list, "marker");
  const marker =
    [own, ...(isOrdered ? [".", ")"] : ["-", "*", "+"])].find((each) => !taken.includes(each)) ??
    own;
  const tight = list.attrs["tight"] === true;
  const start = Number(attribute(list, "start"));
  const items = list.children.map((item, index) => {
    const lead = `${isOrdered ? Math.min(start + index, 999_999_999) : ""}${marker} `;
    return prefixLines(writeItem(item, references, tight), lead, " ".repeat(lead.length));
  });
  return items.join(tight ? "\n" : "\n\n");
}

/** Writes a block anew. A list avoids the `taken` markers, which would join it to its neighbours. */
export function writeBlock(
  node: Node,
  references: References,
  taken: readonly unknown[] = [],
): string {
  if (isList(node)) return writeList(node, references, taken);
  switch (node.type) {
    case nodes.paragraph:
      return writeInline(tidy(node.children, false), references, false);
    case nodes.heading: {
      const text = writeInline(tidy(node.children, true), references, true);
      return prefixLines(text, `${"#".repeat(Number(attribute(node, "level")))} `, "");
    }
    case nodes.blockquote:
      return prefixLines(writeBlocks(node.children, references, false), "> ", "> ");
    case nodes.codeBlock:
      return writeCode(node);
    case nodes.raw:
      return node.textContent;
    case nodes.rule:
      return "---";
    case nodes.table:
      return writeTable(node, references);
    default:
      return writeBlocks(node.children, references, false);
  }
}
