import type { QueryClient } from "@tanstack/react-query";
import { leastFresh, type Overlay } from "./overlay.ts";
import { keys } from "./query-keys.ts";
import { pagesOf } from "./task-lists.ts";

/** How far past its limit the overlay may grow while the pages that will replace it load. */
const GRACE = 5;

/** Keeps the overlay small, and replaces the pages that it cannot correct. */
export interface ListUpkeep {
  /** Marks every page asked for until now as out of date. Each stays until its successor is in. */
  outdate: () => void;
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
  limit: number,
): ListUpkeep {
  const lists = { queryKey: keys.lists };
  const cache = queryClient.getQueryCache();
  let outdatedAt = 0;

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
      if (!pages || leastFresh(pages).askedAt > outdatedAt) continue;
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
    reset,
    outdate() {
      outdatedAt = overlay.tick();
    },
    guard() {
      if (overlay.changes.size > limit * GRACE) reset();
    },
  };
}
