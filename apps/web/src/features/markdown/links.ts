import type { MarkdownIt } from "markdown-it";
import { isAttachment, isLinkable, isLocal } from "./addresses.ts";

const NEW_TAB = { target: "_blank", rel: "noopener noreferrer" };

/** Opens other sites in a new tab, and turns every image but an attachment into a link. */
export function links(md: MarkdownIt): void {
  md.core.ruler.push("links", (state) => {
    for (const block of state.tokens) {
      let insideLink = false;
      for (const token of block.children ?? []) {
        if (token.type === "link_close") insideLink = false;
        token.meta = { insideLink };
        if (token.type !== "link_open") continue;
        insideLink = true;
        if (isLocal(String(token.attrGet("href")))) continue;
        for (const [name, value] of Object.entries(NEW_TAB)) token.attrSet(name, value);
      }
    }
  });

  md.renderer.rules["image"] = (tokens, index, options, env, renderer) => {
    const { escapeHtml } = md.utils;
    const image = tokens[index];
    const source = String(image?.attrGet("src") ?? "");
    const address = escapeHtml(source);
    const alt = escapeHtml(renderer.renderInlineAsText(image?.children ?? [], options, env));
    const text = alt.trim() === "" ? address : alt;
    const shown = isAttachment(source)
      ? `<img src="${address}" alt="${text}" loading="lazy">`
      : text;
    if (image?.meta?.["insideLink"] === true || !isLinkable(source)) return shown;
    return `<a href="${address}" target="${NEW_TAB.target}" rel="${NEW_TAB.rel}">${shown}</a>`;
  };
}
