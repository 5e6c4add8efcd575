import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { ProjectKey } from "../projects/key.ts";
import { TaskSummary } from "../tasks/schema.ts";
import { text } from "../values/text.ts";

/** `q` is plain words and quoted phrases, not a filter, so whatever is half typed is valid. */
export const SearchTasks = z.strictObject({
  q: text(LIMITS.filter).default(""),
  project: ProjectKey.optional(),
  limit: z.int().min(1).max(LIMITS.searchHits).default(20),
});
export type SearchTasks = z.infer<typeof SearchTasks>;

/** Plain text in pieces, some of which are what was searched for. */
export const Highlighted = z.array(z.object({ text: z.string(), match: z.boolean() }));
export type Highlighted = z.infer<typeof Highlighted>;

export const SearchHit = z.object({
  task: TaskSummary,
  matchedIn: z.enum(["key", "title", "description", "comment"]),
  title: Highlighted,
  /** The text around the match in a description or a comment, and otherwise empty. */
  snippet: Highlighted,
});
export type SearchHit = z.infer<typeof SearchHit>;

/** The best hits, best first. To page through all of them, list tasks with the same words. */
export const SearchResults = z.object({ items: z.array(SearchHit) });
export type SearchResults = z.infer<typeof SearchResults>;
