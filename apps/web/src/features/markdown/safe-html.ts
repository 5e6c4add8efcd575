import { attempt, type Result } from "@taskloom/kit";
import type { Brand } from "@taskloom/kit/types";
import { checklists, type ChecklistLabels } from "./checklists.ts";
import { createParser } from "./dialect.ts";
import { headings } from "./headings.ts";
import { links } from "./links.ts";
import { mentions } from "./mentions.ts";
import { scrolling } from "./scrolling.ts";
import { NOWHERE, type Surroundings } from "./surroundings.ts";
import { taskKeys } from "./task-keys.ts";

/** HTML in which every tag and attribute was written by the renderer, and none by the author. */
export type SafeHtml = Brand<string, "SafeHtml">;

/** Turns GitHub-flavoured Markdown into HTML, or refuses a text too intricate to show as such. */
export type RenderMarkdown = (
  source: string,
  surroundings?: Surroundings,
) => Result<SafeHtml, unknown>;

/** Makes the one function that can produce a `SafeHtml`. */
export function createMarkdownRenderer(labels: ChecklistLabels): RenderMarkdown {
  const parser = createParser()
    .use(links)
    .use(headings)
    .use(scrolling)
    .use(mentions)
    .use(taskKeys)
    .use(checklists, labels);
  return (source, surroundings = NOWHERE) =>
    // This is where the brand is earned.
    attempt(() => parser.render(source, { surroundings }) as SafeHtml);
}
