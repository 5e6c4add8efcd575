import type { MarkdownIt } from "markdown-it";

const SCHEMES = new Set(["http:", "https:", "mailto:"]);
const HERE = "https://taskloom.invalid";
const NEW_TAB = { target: "_blank", rel: "noopener noreferrer" };

// Read by the browser's own parser, so that no spelling of a scheme means more there than here.
const resolve = (address: string) => (URL.canParse(address, HERE) ? new URL(address, HERE) : null);

/** Allows only web and mail links, opens other sites in a new tab, and turns images into links. */
export function links(md: MarkdownIt): void {
  md.validateLink = (address) => SCHEMES.has(resolve(address)?.protocol ?? "");

  md.core.ruler.push("links", (state) => {
    for (const block of state.tokens) {
      let insideLink = false;
      for (const token of block.children ?? []) {
        if (token.type === "link_close") insideLink = false;
        if (token.type === "image") token.meta = { insideLink };
        if (token.type !== "link_open") continue;
        insideLink = true;
        if (resolve(String(token.attrGet("href")))?.origin === HERE) continue;
        for (const [name, value] of Object.entries(NEW_TAB)) token.attrSet(name, value);
      }
    }
  });

  // The content security policy blocks remote images, which would tell their host who is reading.
  md.renderer.rules["image"] = (tokens, index, options, env, renderer) => {
    const { escapeHtml } = md.utils;
    const image = tokens[index];
    const address = escapeHtml(String(image?.attrGet("src") ?? ""));
    const alt = escapeHtml(renderer.renderInlineAsText(image?.children ?? [], options, env));
    const text = alt.trim() === "" ? address : alt;
    if (image?.meta?.["insideLink"] === true) return text;
    return `<a href="${address}" target="${NEW_TAB.target}" rel="${NEW_TAB.rel}">${text}</a>`;
  };
}
