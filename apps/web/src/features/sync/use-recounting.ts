import { useQueryClient, type QueryKey } from "@tanstack/react-query";
import { throttle } from "@taskloom/kit";
import { useEffect } from "react";
import { changesCounts } from "./core/refetch-rules.ts";
import { createRefresher } from "./core/refresher.ts";
import { useSync } from "./use-sync.ts";

/** Keeps the figures under `queryKey` live while a screen shows them, at most once in `paceMs`. */
export function useRecounting(queryKey: QueryKey, paceMs: number): void {
  const queryClient = useQueryClient();
  const { events } = useSync().replica;
  useEffect(() => {
    const refresh = throttle(createRefresher(queryClient, { queryKey }), paceMs);
    const stop = events.onAny(({ payload: event }) => {
      if (changesCounts(event) || /^(?:cycle|project)\./.test(event.type)) refresh();
    });
    return () => {
      stop();
      refresh.cancel();
    };
  }, [queryClient, events, queryKey, paceMs]);
}
