import type { MarkdownIt, Token } from "markdown-it";

/** How deep quotes and lists may nest. A list takes two levels. */
export const MAX_DEPTH = 24;
const MAX_TOKENS = 50_000;
const MAX_STEPS = 100_000;
const MAX_ATTRIBUTE_TEXT = 1_000_000;

function check(amount: number, limit: number, what: string): void {
  if (amount > limit) throw new RangeError(`The Markdown has more than ${limit} ${what}`);
}

/** In proportion to the text, so that many short comments cannot add up to a frozen page. */
function tokenLimit(source: string): number {
  return Math.min(MAX_TOKENS, 1_000 + 3 * source.length);
}

function attributeText({ attrs }: Token): number {
  return (attrs ?? []).reduce((sum, [, value]) => sum + String(value).length, 0);
}

/**
 * Stops a text that would grow far beyond its size. A table fills in the cells that its rows leave
 * out, and a reference repeats its address at each use, so a short text can ask for gigabytes.
 */
export function budget(md: MarkdownIt): void {
  // The first block rule, so it runs before each block. It never matches.
  md.block.ruler.before("table", "budget", (state) => {
    // Past its own depth limit the parser would drop text without a word.
    check(state.level, MAX_DEPTH, "levels");
    check(state.tokens.length, tokenLimit(state.src), "parts");
    return false;
  });

  // Likewise the first inline rule, which runs at each mark and each run of plain text.
  let steps = 0;
  md.core.ruler.before("inline", "budget_start", () => {
    steps = 0;
  });
  md.inline.ruler.before("text", "budget", () => {
    steps += 1;
    check(steps, MAX_STEPS, "marks");
    return false;
  });

  md.core.ruler.after("linkify", "budget", ({ src, tokens }) => {
    const all = tokens.flatMap((token) => token.children ?? token);
    check(all.length, tokenLimit(src), "parts");
    check(
      all.reduce((sum, token) => sum + attributeText(token), 0),
      MAX_ATTRIBUTE_TEXT,
      "characters of links",
    );
  });
}
