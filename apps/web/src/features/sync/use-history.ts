import type { WorkspaceEvent } from "@taskloom/shared";
import { useMemo } from "react";
import { trpc } from "@/api/trpc.ts";
import { distinctItems } from "./core/task-queries.ts";
import { pagedState, type PagedState } from "./paged-state.ts";
import type { ShownTask } from "./shown-task.ts";
import { useIsStored } from "./use-sync.ts";

/** A task's live history, newest first. It holds only what the server has recorded. */
export function useHistory({ id }: ShownTask): PagedState & { events: WorkspaceEvent[] } {
  const isStored = useIsStored(id);
  const query = trpc.tasks.history.useInfiniteQuery(
    { task: id, trashed: true },
    { enabled: isStored, getNextPageParam: (page) => page.nextCursor },
  );
  const events = useMemo(
    () =>
      distinctItems(
        query.data?.pages.flatMap(({ items }) => items) ?? [],
        ({ seq }) => seq,
        (a, b) => b.seq - a.seq,
      ),
    [query.data],
  );
  return { ...pagedState(query, { isNew: !isStored }), events };
}
