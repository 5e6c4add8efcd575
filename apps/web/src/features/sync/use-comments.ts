import { personRef, type Comment } from "@taskloom/shared";
import { useMemo } from "react";
import { useStore } from "zustand";
import { useShallow } from "zustand/react/shallow";
import { trpc } from "@/api/trpc.ts";
import { useWorkspace } from "@/features/workspaces/use-workspace.ts";
import { isCommentCommand, shownComments } from "./core/shown-comments.ts";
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
      commands.filter(isCommentCommand).filter(({ task }) => task === taskId),
    ),
  );

  const comments = useMemo(
    () => shownComments(query.data?.pages.flatMap(({ items }) => items) ?? [], unsent, author),
    [query.data, unsent, author],
  );

  return { ...pagedState(query, { isNew: !isStored }), comments };
}
