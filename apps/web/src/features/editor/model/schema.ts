import { PersonId } from "@taskloom/shared";
import { type Mark, type Node, type NodeSpec, Schema } from "prosemirror-model";
import { isAttachment, isLinkable } from "../../markdown/addresses.ts";

/** An attribute of a node or a mark, as text. One that is not set is empty. */
export function attribute({ attrs }: Node | Mark, name: string): string {
  const value: unknown = attrs[name];
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** Whether a list item is ticked, or `null` if it has no box. */
export function checkedOf({ attrs }: Node): boolean | null {
  const checked: unknown = attrs["checked"];
  return typeof checked === "boolean" ? checked : null;
}

const TEXT = { default: "" };
const VERBATIM = { group: "block", content: "text*", marks: "", code: true, defining: true };
/** `label` names the definition that a reference such as `[text][label]` takes its address from. */
const TARGET = { address: {}, title: TEXT, label: TEXT };

function targetOf(element: HTMLElement, name: string) {
  const address = element.getAttribute(name) ?? "";
  return address !== "" && isLinkable(address) && { address, title: element.title };
}

function checkedIn(item: HTMLElement): boolean | null {
  if (item.dataset["checked"] !== undefined) return item.dataset["checked"] === "true";
  const box = item.querySelector(":scope > [type=checkbox], :scope > p > [type=checkbox]");
  return box?.hasAttribute("checked") ?? null;
}

const nodes = {
  doc: { content: "block+" },
  paragraph: {
    group: "block",
    content: "inline*",
    parseDOM: [{ tag: "p" }],
    toDOM: () => ["p", 0],
  },
  heading: {
    group: "block",
    content: "inline*",
    attrs: { level: { default: 1 } },
    defining: true,
    parseDOM: [
      {
        tag: "[data-look]",
        getAttrs: ({ dataset }) => ({ level: /[1-6]/.exec(dataset["look"] ?? "")?.[0] ?? 1 }),
      },
      ...[1, 2, 3, 4, 5, 6].map((level) => ({ tag: `h${level}`, attrs: { level } })),
    ],
    // The look alone: a text that is being written is no part of the page's outline.
    toDOM: (node) => ["div", { "data-look": `h${attribute(node, "level")}` }, 0],
  },
  blockquote: {
    group: "block",
    content: "block+",
    defining: true,
    parseDOM: [{ tag: "blockquote" }],
    toDOM: () => ["blockquote", 0],
  },
  codeBlock: {
    ...VERBATIM,
    attrs: { info: TEXT },
    parseDOM: [
      {
        tag: "pre",
        preserveWhitespace: "full",
        getAttrs: ({ dataset }) => ({ info: dataset["info"] ?? "" }),
      },
    ],
    toDOM: (node) => [
      "pre",
      { "data-info": attribute(node, "info"), spellcheck: "false" },
      ["code", 0],
    ],
  },
  /** Markdown that is edited as source, because no other node can hold all of it. */
  raw: {
    ...VERBATIM,
    parseDOM: [{ tag: "pre[data-raw]", priority: 60, preserveWhitespace: "full" }],
    toDOM: () => ["pre", { "data-raw": "", spellcheck: "false" }, ["code", 0]],
  },
  rule: { group: "block", parseDOM: [{ tag: "hr" }], toDOM: () => ["hr"] },
  bulletList: {
    group: "block",
    content: "item+",
    attrs: { marker: { default: "-" }, tight: { default: true } },
    parseDOM: [{ tag: "ul" }],
    toDOM: (node) => ["ul", { "data-tight": String(node.attrs["tight"]) }, 0],
  },
  orderedList: {
    group: "block",
    content: "item+",
    attrs: { marker: { default: "." }, tight: { default: true }, start: { default: 1 } },
    parseDOM: [
      {
        tag: "ol",
        getAttrs: (list) => ({
          start: Number(/^\d{1,8}$/.exec(list.getAttribute("start") ?? "") ?? 1),
        }),
      },
    ],
    toDOM: (node) => [
      "ol",
      { start: attribute(node, "start"), "data-tight": String(node.attrs["tight"]) },
      0,
    ],
  },
  item: {
    content: "paragraph block*",
    attrs: { checked: { default: null } },
    defining: true,
    parseDOM: [{ tag: "li", getAttrs: (item) => ({ checked: checkedIn(item) }) }],
    toDOM: (node) => ["li", { "data-checked": checkedOf(node)?.toString() }, 0],
  },
  table: {
    group: "block",
    content: "row+",
    tableRole: "table",
    isolating: true,
    parseDOM: [{ tag: "table" }],
    toDOM: () => ["table", ["tbody", 0]],
  },
  row: { content: "cell*", tableRole: "row", parseDOM: [{ tag: "tr" }], toDOM: () => ["tr", 0] },
  // Markdown has no merged cells, and its first row is the header. The table library needs the spans.
  cell: {
    content: "paragraph+",
    attrs: {
      align: TEXT,
      colspan: { default: 1 },
      rowspan: { default: 1 },
      colwidth: { default: null },
    },
    tableRole: "cell",
    isolating: true,
    parseDOM: [
      {
        tag: "td, th",
        getAttrs: (cell) => ({ align: cell.getAttribute("align") ?? cell.style.textAlign }),
      },
    ],
    toDOM: (node) => ["td", { align: attribute(node, "align") }, 0],
  },
  text: { group: "inline" },
  lineBreak: {
    group: "inline",
    inline: true,
    selectable: false,
    linebreakReplacement: true,
    leafText: () => "\n",
    parseDOM: [{ tag: "br" }],
    toDOM: () => ["br"],
  },
  mention: {
    group: "inline",
    inline: true,
    attrs: { id: {}, name: {} },
    leafText: (node) => `@${attribute(node, "name")}`,
    parseDOM: [
      {
        tag: "span[data-mention]",
        getAttrs({ dataset, textContent }) {
          const id = PersonId.safeParse(dataset["mention"]).data;
          return id !== undefined && { id, name: textContent.slice(1) };
        },
      },
    ],
    toDOM: (node) => [
      "span",
      { "data-mention": attribute(node, "id") },
      `@${attribute(node, "name")}`,
    ],
  },
  image: {
    group: "inline",
    inline: true,
    draggable: true,
    attrs: { ...TARGET, alt: TEXT },
    parseDOM: [
      {
        tag: "img[src], [data-image]",
        getAttrs(image) {
          const target = targetOf(image, image.matches("img") ? "src" : "data-image");
          return target && { ...target, alt: image.getAttribute("alt") ?? image.textContent };
        },
      },
    ],
    toDOM(node) {
      const [src, alt] = [attribute(node, "address"), attribute(node, "alt")];
      if (isAttachment(src)) return ["img", { src, alt }];
      return ["span", { "data-image": src }, alt === "" ? src : alt];
    },
  },
} satisfies Record<string, NodeSpec>;

/** What the editor's documents are made of: what Markdown can say, and nothing more. */
export const schema = new Schema({
  nodes,
  marks: {
    link: {
      attrs: TARGET,
      inclusive: false,
      parseDOM: [{ tag: "a[href]", getAttrs: (link) => targetOf(link, "href") }],
      toDOM: (mark) => ["a", { href: attribute(mark, "address") }],
    },
    em: { parseDOM: [{ tag: "em, i" }, { style: "font-style=italic" }], toDOM: () => ["em"] },
    strong: {
      parseDOM: [
        // Google Docs wraps all that is copied from it in a `b` that is not bold.
        { tag: "strong, b", getAttrs: ({ style }) => style.fontWeight !== "normal" && null },
        { style: "font-weight", getAttrs: (weight) => /^(?:bold|[6-9]00)/.test(weight) && null },
      ],
      toDOM: () => ["strong"],
    },
    strike: {
      parseDOM: [{ tag: "s, del, strike" }, { style: "text-decoration=line-through" }],
      toDOM: () => ["s"],
    },
    code: {
      code: true,
      parseDOM: [{ tag: "code" }],
      toDOM: () => ["code", { spellcheck: "false" }],
    },
  },
});

/** Whether `node` is a list of either kind. */
export function isList({ type }: Node): boolean {
  return type === schema.nodes.bulletList || type === schema.nodes.orderedList;
}
