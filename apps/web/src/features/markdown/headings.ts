import type { MarkdownIt } from "markdown-it";

/** Markdown always stands under an `h2` of the page. */
const TOP_LEVEL = 3;

/** Renumbers headings to continue the page's outline with no level skipped. They keep their look. */
export function headings(md: MarkdownIt): void {
  md.core.ruler.push("headings", ({ tokens }) => {
    let outline: string[] = [];
    for (const token of tokens) {
      if (token.type === "heading_open") {
        outline = [...outline.filter((tag) => tag < token.tag), token.tag];
        token.attrSet("data-look", token.tag);
      } else if (token.type !== "heading_close") continue;
      token.tag = `h${Math.min(6, TOP_LEVEL + outline.length - 1)}`;
    }
  });
}
