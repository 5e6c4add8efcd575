import { compareText } from "@taskloom/shared";
import { useId } from "react";
import { useTranslations } from "use-intl";
import { CommentCard } from "@/features/comments/comment-card.tsx";
import { NewComment } from "@/features/comments/comment-form.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useComments } from "@/features/sync/use-comments.ts";
import { useHistory } from "@/features/sync/use-history.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { Button } from "@/ui/button.tsx";
import { InlineFailure } from "@/ui/inline-failure.tsx";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { HistoryEntry } from "./history-entry.tsx";

/** A task's changes and comments as one timeline, oldest first, ending in the comment box. */
export function Activity({ task }: { task: ShownTask }) {
  const t = useTranslations();
  const headingId = useId();
  const history = useHistory(task);
  const thread = useComments(task);
  const canComment = useCan("comment.write") && task.trashedAt === null;

  const entries = [
    ...history.events.toReversed().map((event) => ({
      key: event.seq,
      at: event.occurredAt,
      content: <HistoryEntry event={event} />,
    })),
    ...thread.comments.map((comment) => ({
      key: comment.id,
      at: comment.createdAt,
      content: <CommentCard task={task} comment={comment} />,
    })),
  ].sort((a, b) => compareText(a.at, b.at));
  const isLoading = history.state === "loading" || thread.state === "loading";

  return (
    <section aria-labelledby={headingId}>
      <h2 id={headingId} className="mb-2 font-semibold">
        {t("history.title")}
      </h2>
      {history.error !== null && (
        <InlineFailure message={t("history.failed")} onRetry={history.retry} />
      )}
      {history.hasMore && (
        <Button variant="ghost" size="sm" className="w-full" onClick={() => history.loadMore()}>
          {t("history.earlier")}
        </Button>
      )}
      {isLoading && entries.length === 0 && <SkeletonRows count={1} />}
      <ol className="flex flex-col">
        {entries.map(({ key, content }) => (
          <li key={key}>{content}</li>
        ))}
      </ol>
      {thread.error !== null && (
        <InlineFailure message={t("comments.failed")} onRetry={thread.retry} />
      )}
      {thread.hasMore && (
        <Button variant="ghost" size="sm" className="w-full" onClick={() => thread.loadMore()}>
          {t("comments.more")}
        </Button>
      )}
      {canComment && <NewComment task={task} />}
    </section>
  );
}
