import type { Query, QueryClient } from "@tanstack/react-query";
import type { TaskSummary } from "@taskloom/shared";
import { specOf, type Rulebook } from "./list-rules.ts";
import { leastFresh, type Overlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { pagesOf } from "./task-lists.ts";

/** How far past its limit the overlay may grow while the pages that will replace it load. */
const GRACE = 5;
/** Changes that only the server can judge are gathered for this long, and asked about together. */
const DOUBT_MS = 300;

/** Keeps the overlay small, and replaces the pages that it cannot correct. */
export interface ListUpkeep {
  /** Marks every page asked for until now as out of date. Each stays until its successor is in. */
  outdate: () => void;
  /** Has the lists that cannot tell whether they hold `task` read again soon, and no others. */
  doubt: (task: TaskSummary) => void;
  /** Does whatever is due. Call it after a change; it is too costly for each event of a flood. */
  tend: () => void;
  /** Cheap enough for each event: if pages cannot keep up with a flood, starts afresh. */
  guard: () => void;
  /** Drops every page and every change. */
  reset: () => void;
}

/** `limit` is how many changed tasks the overlay holds before pages are read again instead. */
export function createListUpkeep(
  queryClient: QueryClient,
  overlay: Overlay,
  rulebook: Rulebook,
  limit: number,
): ListUpkeep {
  const lists = { queryKey: keys.lists };
  const cache = queryClient.getQueryCache();
  let outdatedAt = 0;
  const doubted = new Set<Query>();
  const doubtedAt = new WeakMap<Query, number>();

  // The wait is not restarted by each change, or a busy workspace would never reach its end.
  function askAboutDoubts(): void {
    for (const query of doubted) doubtedAt.set(query, overlay.tick());
    doubted.clear();
    tend();
  }

  function doubt(task: TaskSummary): void {
    const isWaiting = doubted.size > 0;
    const filtered = cache.findAll(lists).filter((query) => specOf(query).scope.q !== "");
    for (const query of filtered) {
      if (rulebook.of(query).judge(task) === "unknown") doubted.add(query);
    }
    if (!isWaiting && doubted.size > 0) setTimeout(askAboutDoubts, DOUBT_MS);
  }

  function compact(): void {
    // A page on its way may be older than any change, so none can be forgotten before it lands.
    if (overlay.changes.size <= limit || queryClient.isFetching(lists) > 0) return;
    overlay.forget(leastFresh(cache.findAll(lists).flatMap((query) => pagesOf(query) ?? [])));
    if (overlay.changes.size > limit) outdatedAt = overlay.tick();
  }

  function tend(): void {
    compact();
    for (const query of cache.findAll({ ...lists, fetchStatus: "idle" })) {
      const pages = pagesOf(query);
      const due = Math.max(outdatedAt, doubtedAt.get(query) ?? 0);
      if (!pages || leastFresh(pages).askedAt > due) continue;
      if (!query.isActive()) cache.remove(query);
      else void queryClient.refetchQueries({ queryKey: query.queryKey, exact: true });
    }
  }

  function reset(): void {
    overlay.forget();
    queryClient.removeQueries({ ...lists, type: "inactive" });
    void queryClient.resetQueries(lists);
  }

  return {
    tend,
    doubt,
    reset,
    outdate() {
      outdatedAt = overlay.tick();
    },
    guard() {
      if (overlay.changes.size > limit * GRACE) reset();
    },
  };
}
