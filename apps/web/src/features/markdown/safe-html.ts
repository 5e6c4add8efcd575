import { attempt, type Result } from "@taskloom/kit";
import type { Brand } from "@taskloom/kit/types";
import MarkdownIt from "markdown-it";
import { budget, MAX_DEPTH } from "./budget.ts";
import { checklists, type ChecklistLabels } from "./checklists.ts";
import { headings } from "./headings.ts";
import { links } from "./links.ts";
import { scrolling } from "./scrolling.ts";

/** HTML in which every tag and attribute was written by the renderer, and none by the author. */
export type SafeHtml = Brand<string, "SafeHtml">;

/** Turns GitHub-flavoured Markdown into HTML, or refuses a text too intricate to show as such. */
export type RenderMarkdown = (source: string) => Result<SafeHtml, unknown>;

/** Makes the one function that can produce a `SafeHtml`. */
export function createMarkdownRenderer(labels: ChecklistLabels): RenderMarkdown {
  // With `html` off, a tag in the source is escaped like any other text: there is nothing to clean.
  const parser = new MarkdownIt({
    html: false,
    linkify: true,
    breaks: true,
    maxNesting: MAX_DEPTH + 4,
  })
    .use(budget)
    .use(links)
    .use(headings)
    .use(scrolling)
    .use(checklists, labels);
  // This is where the brand is earned.
  return (source) => attempt(() => parser.render(source) as SafeHtml);
}
