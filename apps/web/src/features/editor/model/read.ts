import { attempt } from "@taskloom/kit";
import type { Env, Token } from "markdown-it";
import { type Attrs, Mark, type MarkType, type Node, type NodeType } from "prosemirror-model";
import { createParser } from "../../markdown/dialect.ts";
import { schema } from "./schema.ts";

/** The definitions of a text's reference links, by label. */
export type References = NonNullable<Env["references"]>;

/** A top-level block, and its lines. It has no node if the schema cannot hold it. */
interface Block {
  node: Node | undefined;
  lines: [first: number, end: number];
}

const parser = createParser().disable("strip_references");
// An address is kept as it was written. It is encoded when it is shown.
parser.normalizeLink = parser.normalizeLinkText = (address) => address;

/** The form in which the parser compares labels. */
export const { normalizeReference } = parser.utils;

const { nodes, marks } = schema;
const MARKS: Record<string, MarkType> = { em: marks.em, strong: marks.strong, s: marks.strike };
const CONTAINERS: Record<string, NodeType> = {
  paragraph_open: nodes.paragraph,
  heading_open: nodes.heading,
  blockquote_open: nodes.blockquote,
  bullet_list_open: nodes.bulletList,
  ordered_list_open: nodes.orderedList,
  list_item_open: nodes.item,
  table_open: nodes.table,
  tr_open: nodes.row,
  th_open: nodes.cell,
  td_open: nodes.cell,
};

/** Where a link or an image leads. The parser keeps a label in capitals, so `spellings` has them as written. */
function targetOf(token: Token, spellings: string[]): Attrs {
  const label = token.meta?.["label"];
  const index =
    label === undefined ? -1 : spellings.findIndex((text) => normalizeReference(text) === label);
  return {
    address: token.attrGet("href") ?? token.attrGet("src"),
    title: token.attrGet("title") ?? "",
    label: spellings.splice(0, index + 1).at(-1) ?? "",
  };
}

function readInline({ children, content: source }: Token): Node[] {
  const spellings = source.match(/(?<=\[)[^[\]\n]+(?=\](?!\(|\[[^\]]))/g) ?? [];
  const read: Node[] = [];
  const open: (readonly Mark[])[] = [];
  for (const token of children ?? []) {
    const { type, content } = token;
    const active = open.at(-1) ?? Mark.none;
    // A bare address stays text. It becomes a link wherever it is shown.
    if (token.markup === "linkify") continue;
    if (type === "mention") {
      read.push(nodes.mention.create({ id: token.info, name: content }, null, active));
    } else if (token.nesting === 1) {
      const mark = MARKS[token.tag]?.create() ?? marks.link.create(targetOf(token, spellings));
      open.push(mark.addToSet(active));
    } else if (token.nesting === -1) open.pop();
    else if (type === "image") {
      const alt = parser.renderer.renderInlineAsText(token.children ?? [], parser.options, {});
      read.push(nodes.image.create({ ...targetOf(token, spellings), alt }, null, active));
    } else if (type.endsWith("break")) read.push(nodes.lineBreak.create(null, null, active));
    else if (content !== "") {
      const isCode = type === "code_inline";
      read.push(schema.text(content, isCode ? marks.code.create().addToSet(active) : active));
    }
  }
  return read;
}

/** A node whose closing token is still to come. */
interface Frame {
  type: NodeType | undefined;
  attrs: Record<string, unknown>;
  content: Node[];
}

function frameOf(token: Token): Frame {
  const attrs = {
    level: Number(token.tag.slice(1)),
    marker: token.markup,
    start: Number(token.attrGet("start") ?? 1),
    align: String(token.attrGet("style") ?? "").replace("text-align:", ""),
  };
  return { type: CONTAINERS[token.type], attrs, content: [] };
}

function close({ type, attrs, content }: Frame): Node[] {
  // The head and the body of a table are no nodes of their own.
  if (!type) return content;
  const inner = type === nodes.cell ? nodes.paragraph.create(null, content) : content;
  const node = type.createAndFill(attrs, inner);
  return node ? [node] : content;
}

/** A node that holds `text` as it is. */
export function verbatim(type: NodeType, text: string, attrs: Attrs | null = null): Node {
  return type.create(attrs, text === "" ? null : schema.text(text));
}

function readBlocks(tokens: readonly Token[]): Block[] {
  const blocks: Block[] = [];
  const frames: Frame[] = [];
  let lines: Block["lines"] = [0, 0];
  let whole = true;

  function add(content: Node[]): void {
    const parent = frames.at(-1);
    if (parent) parent.content.push(...content);
    else blocks.push({ node: whole ? content[0] : undefined, lines });
  }

  for (const token of tokens) {
    if (frames.length === 0) [lines, whole] = [token.map ?? lines, true];
    const [list, item] = frames.slice(-2);
    if (token.type === "paragraph_open" && list && item?.type === nodes.item) {
      list.attrs["tight"] = token.hidden;
      item.attrs["checked"] ??= token.meta?.["done"] ?? null;
    }

    const closed = token.nesting === -1 && frames.pop();
    if (closed) add(close(closed));
    else if (token.nesting === 1) frames.push(frameOf(token));
    else if (token.type === "inline") add(readInline(token));
    else if (token.type === "hr") add([nodes.rule.create()]);
    else if (token.type === "fence" || token.type === "code_block") {
      add([
        verbatim(nodes.codeBlock, token.content.replace(/\n$/, ""), { info: token.info.trim() }),
      ]);
    } else {
      whole = false;
      add([]);
    }
  }
  return blocks;
}

/** The top-level blocks of Markdown, with its definitions. A text that is too intricate has none. */
export function read(
  markdown: string,
  known: References = {},
): { blocks: Block[]; references: References } {
  const references = { ...known };
  const parsed = attempt(() => readBlocks(parser.parse(markdown, { references })));
  return { blocks: parsed.ok ? parsed.value : [], references };
}
