import { Fragment, type Mark, type Node } from "prosemirror-model";
import { attribute, checkedOf, schema } from "./schema.ts";

const { nodes, marks } = schema;

/** Whether `mark` is written with `*` or `~`, which cannot stand on the inner side of a space. */
export function isEmphasis({ type }: Mark): boolean {
  return type !== marks.link && type !== marks.code;
}

function isPadding(node: Node | undefined): boolean {
  return /^[ \t]+$/.test(node?.text ?? "") && node?.marks.every(isEmphasis) === true;
}

function piecesOf(node: Node, oneLine: boolean): Node[] {
  const outer = node.marks.filter(({ type }) => type !== marks.code);
  if (node.type === nodes.lineBreak) return [oneLine ? schema.text(" ", outer) : node.mark(outer)];
  if (node.type === nodes.mention) return [node.mark(outer.filter(isEmphasis))];
  if (node.text === undefined) return [node.mark(outer)];
  const text = node.text.replace(/[\r\n]/g, " ");
  const pieces = outer.length < node.marks.length ? [text] : (text.match(/[ \t]+|[^ \t]+/g) ?? []);
  return pieces.map((piece) => schema.text(piece, node.marks));
}

/** Inline content less what Markdown cannot keep: spaces around a line, and breaks around it all. */
export function tidy(content: readonly Node[], oneLine: boolean): readonly Node[] {
  const kept: Node[] = [];
  for (const piece of content.flatMap((node) => piecesOf(node, oneLine))) {
    const isBreak = piece.type === nodes.lineBreak;
    while (isBreak && isPadding(kept.at(-1))) kept.pop();
    const last = kept.at(-1);
    const isLost = last
      ? last.type === nodes.lineBreak && isPadding(piece)
      : isBreak || isPadding(piece);
    if (!isLost) kept.push(piece);
  }
  while (isPadding(kept.at(-1)) || kept.at(-1)?.type === nodes.lineBreak) kept.pop();
  return Fragment.fromArray(kept).content;
}

function target(of: Node | Mark): string {
  return JSON.stringify([
    of.type.name,
    ...["address", "title", "alt", "id"].map((name) => attribute(of, name)),
  ]);
}

/** The same for any two runs of tidy inline content that a reader could not tell apart. */
export function inlineMeaning(content: readonly Node[]): string {
  let style = "";
  let meaning = "";
  for (const node of content) {
    const all = node.marks.map(target).join();
    const onSpace = node.marks
      .filter((mark) => !isEmphasis(mark))
      .map(target)
      .join();
    const text = node.type === nodes.lineBreak ? "\n" : (node.text ?? `\0${target(node)}`);
    for (const [piece] of text.matchAll(/\s+|\S+/g)) {
      const next = /\s/.test(piece) ? onSpace : all;
      meaning += next === style ? piece : `\0${next}\0${piece}`;
      style = next;
    }
  }
  return meaning;
}

/** The inline content of a cell, whose paragraphs Markdown can only put on one line. */
export function lineOf(cell: Node): readonly Node[] {
  return tidy(
    cell.children.flatMap(({ children }) => [...children, schema.text(" ")]),
    true,
  );
}

const meanings = new WeakMap<Node, string>();

function describe(node: Node): string {
  if (node.type === nodes.paragraph) return inlineMeaning(tidy(node.children, false));
  if (node.type === nodes.raw && node.textContent.trim() === "") return "";
  const facts = ["level", "start", "info", "align"].map((name) => attribute(node, name));
  const head = `\0${node.type.name} ${facts.join()} ${checkedOf(node)}`;
  if (node.type.spec.code) return `${head}(${node.textContent}\0)`;
  if (node.type === nodes.heading) return `${head}(${inlineMeaning(tidy(node.children, true))}\0)`;
  if (node.type === nodes.cell) return `${head}(${inlineMeaning(lineOf(node))}\0)`;
  return `${head}(${node.children.map(meaningOf).filter(Boolean).join("\0,")}\0)`;
}

/** The same for blocks that say the same, however they are marked up. Empty for a blank one. */
export function meaningOf(node: Node): string {
  const meaning = meanings.get(node) ?? describe(node);
  meanings.set(node, meaning);
  return meaning;
}
