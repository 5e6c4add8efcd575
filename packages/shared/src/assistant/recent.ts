import { LIMITS } from "../limits.ts";
import type { AssistantEntry } from "./schema.ts";

/** The latest question with all that followed it, and as many whole earlier exchanges as fit. */
export function recentEntries(entries: readonly AssistantEntry[]): AssistantEntry[] {
  let start: number | undefined;
  let size = 0;
  for (const [index, entry] of [...entries.entries()].reverse()) {
    size += JSON.stringify(entry).length;
    if (size > LIMITS.assistantMemory && start !== undefined) break;
    if (entry.kind === "question") start = index;
  }
  return entries.slice(start);
}
