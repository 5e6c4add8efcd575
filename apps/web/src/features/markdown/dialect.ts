import { mentionedBy } from "@taskloom/shared";
import MarkdownIt, { type MarkdownIt as Parser } from "markdown-it";
import { isLinkable } from "./addresses.ts";
import { budget, MAX_DEPTH } from "./budget.ts";
import { readChecklists } from "./checklists.ts";
import { readMentions } from "./mentions.ts";

/** A parser of Taskloom's Markdown. The page and the editor both use it, so they read a text alike. */
export function createParser(): Parser {
  // With `html` off, a tag in the source is escaped like any other text: there is nothing to clean.
  const parser = new MarkdownIt({
    html: false,
    linkify: true,
    breaks: true,
    maxNesting: MAX_DEPTH + 4,
  });
  parser.validateLink = (address) => isLinkable(address) || mentionedBy(address) !== undefined;
  return parser.use(budget).use(readChecklists).use(readMentions);
}
