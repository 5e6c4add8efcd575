import type { Comment } from "@taskloom/shared";
import { useState } from "react";
import { useTranslations } from "use-intl";
import { Markdown } from "@/features/markdown/markdown.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { Button } from "@/ui/button.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";

/** A longer comment, such as a pasted log, is parsed and laid out in full only on request. */
const FOLD_AT = 4_000;

/** The start of a text, never cut through a character. */
function opening(body: string): string {
  return `${body.slice(0, FOLD_AT / 4).replace(/\p{Surrogate}$/u, "")}…`;
}

/** One comment, with who wrote it and when. */
export function CommentCard({ comment }: { comment: Comment }) {
  const t = useTranslations("comments");
  const name = useLookups().person(comment.author)?.name ?? comment.author;
  const [unfolded, setUnfolded] = useState(false);
  const folded = !unfolded && comment.body.length > FOLD_AT;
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
      <Markdown source={folded ? opening(comment.body) : comment.body} />
      {folded && (
        <Button size="sm" className="mt-2" onClick={() => setUnfolded(true)}>
          {t("whole")}
        </Button>
      )}
    </article>
  );
}
