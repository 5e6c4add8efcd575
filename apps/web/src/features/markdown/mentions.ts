import { mentionedBy } from "@taskloom/shared";
import type { MarkdownIt, Token } from "markdown-it";
import { surroundingsOf } from "./surroundings.ts";

function join(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  let open: { link: Token; person: string; start: number } | undefined;
  for (const token of tokens) {
    const person = token.type === "link_open" && mentionedBy(String(token.attrGet("href")));
    if (person) open = { link: token, person, start: joined.length };
    else if (!open || token.type !== "link_close") joined.push(token);
    else {
      const text = joined.slice(open.start).reduce((all, { content }) => all + content, "");
      // Any other link to a person tells them nothing, so it is left as its text.
      if (text.startsWith("@") && !open.link.meta && open.link.attrGet("title") === null) {
        const mention = { type: "mention", content: text.slice(1), info: open.person };
        joined.splice(open.start, Infinity, Object.assign(open.link, mention));
      }
      open = undefined;
    }
  }
  return joined;
}

/** Makes each mention one token, with the name as `content` and the person's id as `info`. */
export function readMentions(md: MarkdownIt): void {
  md.core.ruler.push("mentions", ({ tokens }) => {
    for (const block of tokens) block.children &&= join(block.children);
  });
}

/** Shows a mention with the name that the person has now. One of a stranger is plain text. */
export function mentions(md: MarkdownIt): void {
  md.renderer.rules["mention"] = (tokens, index, _options, env) => {
    const name = surroundingsOf(env).nameOf(tokens[index]?.info ?? "");
    const text = md.utils.escapeHtml(`@${name ?? tokens[index]?.content ?? ""}`);
    return name === undefined ? text : `<span data-mention>${text}</span>`;
  };
}
