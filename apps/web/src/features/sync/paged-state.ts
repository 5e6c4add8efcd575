/** How far a list that is read page by page has loaded. */
export interface PagedState {
  state: "loading" | "error" | "ready";
  error: unknown;
  hasMore: boolean;
  loadMore: () => void;
  retry: () => void;
}

interface InfiniteQuery {
  data: unknown;
  error: unknown;
  hasNextPage: boolean;
  fetchNextPage: (options: { cancelRefetch: boolean }) => unknown;
  refetch: () => unknown;
}

/** A task whose creation is still in the outbox, `isNew`, has nothing to wait for. */
export function pagedState(query: InfiniteQuery, { isNew }: { isNew: boolean }): PagedState {
  const isFailed = query.data === undefined && query.error !== null;
  return {
    state: isFailed ? "error" : query.data !== undefined || isNew ? "ready" : "loading",
    error: query.error,
    hasMore: query.hasNextPage,
    loadMore: () => void query.fetchNextPage({ cancelRefetch: false }),
    retry: () => void query.refetch(),
  };
}
