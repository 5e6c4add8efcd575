import { compareText, personRef, type Comment } from "@taskloom/shared";
import { useMemo } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { distinctItems } from "./core/task-queries.ts";
import { pagedState, type PagedState } from "./paged-state.ts";
import type { ShownTask } from "./shown-task.ts";
import { useIsStored, useSync } from "./use-sync.ts";

/** A task's live comments, oldest first, with the unsent ones at the end. */
export function useComments({ id: taskId }: ShownTask): PagedState & { comments: Comment[] } {
  const author = personRef(useWorkspace().me);
  const isStored = useIsStored(taskId);
  const query = trpc.comments.list.useInfiniteQuery(
    { task: taskId, trashed: true },
    { enabled: isStored, getNextPageParam: (page) => page.nextCursor },
  );
  const unsent = useStore(
    useSync().outbox.store,
    useShallow(({ commands }) =>
      commands
        .filter((command) => command.type === "comment")
        .filter(({ task }) => task === taskId),
    ),
  );

  const comments = useMemo(() => {
    const stored = distinctItems(
      query.data?.pages.flatMap(({ items }) => items) ?? [],
      ({ id }) => id,
      (a, b) => compareText(a.createdAt, b.createdAt) || compareText(a.id, b.id),
    );
    const waiting = unsent
      .filter(({ comment }) => !stored.some(({ id }) => id === comment))
      .map(({ comment, body, at }) => ({
        id: comment,
        taskId,
        author,
        body,
        createdAt: at,
        editedAt: null,
      }));
    return [...stored, ...waiting];
  }, [query.data, unsent, taskId, author]);

  return { ...pagedState(query, { isNew: !isStored }), comments };
}
