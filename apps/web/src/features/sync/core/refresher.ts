import type { QueryClient, QueryFilters } from "@tanstack/react-query";
import { throttle } from "@taskloom/kit";

const PACE_MS = 400;

/**
 * Returns a function that has the matching queries read again: at once, then at a steady pace
 * however often it is called. It lets a request in flight finish, so a busy workspace cannot starve
 * a query, and then asks again, since that request may be too old.
 */
export function createRefresher(queryClient: QueryClient, filters: QueryFilters): () => void {
  const patiently = { cancelRefetch: false };
  let queued = false;

  async function refresh(): Promise<void> {
    if (queued) return;
    queued = true;
    const { predicate: _, ...family } = filters;
    await queryClient.refetchQueries({ ...family, fetchStatus: "fetching" }, patiently);
    queued = false;
    await queryClient.invalidateQueries(filters, patiently);
  }

  return throttle(() => void refresh(), PACE_MS);
}
