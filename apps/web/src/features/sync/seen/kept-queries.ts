import { matchQuery, type Query } from "@tanstack/react-query";
import { keys } from "../core/query-keys.ts";

const KEPT = [
  keys.overview,
  keys.lists,
  keys.counts,
  keys.details,
  keys.threads,
  keys.histories,
  keys.allLinks,
  keys.attachments,
  keys.cycles,
  keys.inbox,
];

/** Whether the answer to `query` is kept for offline use. Settings, which show secrets, are not. */
export function isKept(query: Query): boolean {
  return KEPT.some((queryKey) => matchQuery({ queryKey }, query));
}

/** What its answer is stored under. The date is left out, so that yesterday's board still opens. */
export function nameOf({ queryHash }: Query): string {
  return queryHash.replace(/"today":"[\d-]+"/, "");
}

/** The queries that show a stored answer, which the server has yet to replace. */
export const recalled = new WeakSet<Query>();
