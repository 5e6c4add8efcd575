import type { MarkdownIt } from "markdown-it";
import { surroundingsOf } from "./surroundings.ts";

const MARK = /^\[([ xX])\](?:[ \t]+|$)/;

/** What a screen reader calls the box before an item. */
export interface ChecklistLabels {
  done: string;
  todo: string;
}

/** Moves the `[ ]` or `[x]` that starts a list item to its paragraph's `meta.done`. */
export function readChecklists(md: MarkdownIt): void {
  // Before inline parsing, where `[x]` could become a link and `\[x]` would lose its backslash.
  md.core.ruler.before("inline", "checklists", ({ tokens }) => {
    for (const [index, token] of tokens.entries()) {
      const paragraph = tokens[index - 1];
      if (paragraph?.type !== "paragraph_open" || tokens[index - 2]?.type !== "list_item_open")
        continue;
      const mark = MARK.exec(token.content);
      if (!mark) continue;
      token.content = token.content.slice(mark[0].length);
      paragraph.meta = { done: mark[1] !== " " };
    }
  });
}

/** Draws the boxes. One that can be ticked is named by its item, and knows its line of the source. */
export function checklists(md: MarkdownIt, labels: ChecklistLabels): void {
  md.renderer.rules["paragraph_open"] = (tokens, index, options, env, renderer) => {
    const tag = renderer.renderToken(tokens, index, options);
    const done = tokens[index]?.meta?.["done"];
    if (typeof done !== "boolean") return tag;
    const { tickable } = surroundingsOf(env);
    const words = (tokens[index + 1]?.children ?? []).map(({ content }) => content).join("");
    const state = done ? labels.done : labels.todo;
    const label = md.utils.escapeHtml(tickable && words.trim() !== "" ? words : state);
    const use = tickable ? `data-line="${tokens[index]?.map?.[0] ?? 0}"` : "disabled";
    return `${tag}<input type="checkbox" ${use}${done ? " checked" : ""} aria-label="${label}">`;
  };
}

/** `source` with the box on `line`, counted from 0, ticked or cleared. No other character changes. */
export function tick(source: string, line: number): string {
  const lines = source.split(/(?<=\n|\r(?!\n))/);
  // Only the marks of lists and quotes can stand before the box, so it is the first on its line.
  const flip = (text: string) =>
    text.replace(/\[[ xX]\]/, (box) => (box === "[ ]" ? "[x]" : "[ ]"));
  return lines.map((text, index) => (index === line ? flip(text) : text)).join("");
}
