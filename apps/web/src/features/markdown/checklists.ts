import type { MarkdownIt } from "markdown-it";

const MARK = /^\[([ xX])\][ \t]+/;

/** What a screen reader calls the box before an item. */
export interface ChecklistLabels {
  done: string;
  todo: string;
}

/** Draws a box for a list item that starts with `[ ]` or `[x]`. */
export function checklists(md: MarkdownIt, labels: ChecklistLabels): void {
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

  md.renderer.rules["paragraph_open"] = (tokens, index, options, _env, renderer) => {
    const tag = renderer.renderToken(tokens, index, options);
    const done = tokens[index]?.meta?.["done"];
    if (typeof done !== "boolean") return tag;
    const label = md.utils.escapeHtml(done ? labels.done : labels.todo);
    return `${tag}<input type="checkbox" disabled${done ? " checked" : ""} aria-label="${label}">`;
  };
}
