import type { Comment } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";

/** One comment, with who wrote it and when. */
export function CommentCard({ comment }: { comment: Comment }) {
  const t = useTranslations("comments");
  const name = useLookups().person(comment.author)?.name ?? comment.author;
  return (
    <article
      aria-label={t("by", { name })}
      className="my-1.5 rounded-lg border bg-raised px-3 py-2.5 shadow-card"
    >
      <div className="mb-1.5 flex items-center gap-2">
        <Avatar name={name} />
        <span className="truncate font-medium">{name}</span>
        <RelativeTime at={comment.createdAt} className="shrink-0 text-xs text-muted" />
      </div>
      <Markdown source={comment.body} />
    </article>
  );
}
