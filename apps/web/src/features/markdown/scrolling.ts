import type { MarkdownIt } from "markdown-it";

/** Lets wide code and tables scroll by themselves, also for someone with only a keyboard. */
export function scrolling(md: MarkdownIt): void {
  const { rules } = md.renderer;
  rules["fence"] = rules["code_block"] = (tokens, index) =>
    `<pre tabindex="0"><code>${md.utils.escapeHtml(tokens[index]?.content ?? "")}</code></pre>\n`;
  rules["table_open"] = () => '<table tabindex="0">\n';
}
