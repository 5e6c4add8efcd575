import { matchQuery, useQueryClient } from "@tanstack/react-query";
import { getQueryKey } from "@trpc/react-query";
import { useEffect } from "react";
import { failureOf } from "@/api/failure.ts";
import { trpc } from "@/api/trpc.ts";

/** A session or a role can end at any time. Whichever call finds out has the workspace ask again. */
export function useAccessWatch(): void {
  const queryClient = useQueryClient();
  useEffect(() => {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- Deprecated with its whole package; see api/trpc.ts.
    const overview = { queryKey: getQueryKey(trpc.workspaces.current) };
    function inspect(error: unknown) {
      const { code } = failureOf(error);
      if (code === "unauthorized" || code === "forbidden")
        void queryClient.invalidateQueries(overview);
    }

    const stopQueries = queryClient.getQueryCache().subscribe((event) => {
      if (event.type !== "updated" || event.action.type !== "error") return;
      if (!matchQuery(overview, event.query)) inspect(event.action.error);
    });
    const stopMutations = queryClient.getMutationCache().subscribe((event) => {
      if (event.type === "updated" && event.action.type === "error") inspect(event.action.error);
    });
    return () => {
      stopQueries();
      stopMutations();
    };
  }, [queryClient]);
}
