import type { Highlighted, SearchHit } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Badge } from "@/ui/badge.tsx";

function Pieces({ pieces }: { pieces: Highlighted }) {
  return pieces.map(({ text, match }, index) =>
    match ? (
      <mark key={index} className="rounded-xs bg-accent-soft font-semibold text-fg">
        {text}
      </mark>
    ) : (
      text
    ),
  );
}

/** One task that was found, with the words that it was found by. */
export function Hit({ hit: { task, matchedIn, title, snippet } }: { hit: SearchHit }) {
  const t = useTranslations("search");
  const status = useLookups().status(task);
  return (
    <div className="grid min-w-0 flex-1 grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-x-2 py-1.5">
      <StatusIcon status={status} />
      <span className="truncate">
        <Pieces pieces={title} />
      </span>
      <span className="flex items-center gap-2 text-xs text-muted">
        {task.archived && <Badge>{t("archived")}</Badge>} {task.key}
      </span>
      {snippet.length > 0 && (
        <span className="col-span-2 col-start-2 line-clamp-2 text-xs wrap-anywhere text-muted">
          {matchedIn === "comment" && <span className="font-medium">{t("comment")} · </span>}
          <Pieces pieces={snippet} />
        </span>
      )}
    </div>
  );
}
