import { matchQuery, useQueryClient, type Query } from "@tanstack/react-query";
import { useEffect } from "react";
import { failureOf } from "@/api/failure.ts";
import { keys } from "../core/query-keys.ts";
import { isKept, nameOf, recalled } from "./kept-queries.ts";
import { forgetSeenIn, keepSeenFor, readSeen } from "./seen-store.ts";

/**
 * Gives a query that cannot reach the server the answer that it last had. Nothing stored is shown
 * while the server answers, and once that turns the reader away, nothing stays stored.
 */
export function useRecall(slug: string): void {
  const queryClient = useQueryClient();
  useEffect(() => {
    const isEmpty = ({ state }: Query) => state.data === undefined;
    async function recall(query: Query): Promise<void> {
      const data = await readSeen(slug, nameOf(query));
      if (data === undefined || !isEmpty(query)) return;
      recalled.add(query);
      queryClient.setQueryData(query.queryKey, data);
    }

    const cache = queryClient.getQueryCache();
    return cache.subscribe((event) => {
      const query = event.type === "updated" && cache.get(event.query.queryHash);
      if (!query || !isKept(query)) return;
      const { action } = event;
      if (action.type === "success" && !action.manual) recalled.delete(query);
      if (action.type !== "failed" && action.type !== "error") return;
      const { code } = failureOf(action.error);
      if (code === "unavailable" && isEmpty(query)) void recall(query);
      if (!matchQuery({ queryKey: keys.overview }, query)) return;
      if (code === "unauthorized") void keepSeenFor(undefined);
      if (code === "not_found" || code === "forbidden") void forgetSeenIn(slug);
    });
  }, [queryClient, slug]);
}
