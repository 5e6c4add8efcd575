import { LIMITS, type SearchHit } from "@taskloom/shared";
import { Search, SearchX } from "lucide-react";
import { type KeyboardEvent, useEffect, useEffectEvent, useState } from "react";
import { useTranslations } from "use-intl";
import { useListbox } from "@/features/filters/use-listbox.ts";
import { useOpenTask } from "@/features/tasks/use-task-panel.ts";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { isComposing } from "@/ui/shortcut.ts";
import { SkeletonRows } from "@/ui/skeleton.tsx";
import { Hit } from "./search-hit.tsx";
import { useTaskSearch } from "./use-task-search.ts";

const MOST_HITS = 20;

/** The box and the results of an open search. */
export function SearchBox({ close }: { close: () => void }) {
  const t = useTranslations("search");
  const openTask = useOpenTask();
  const { text, hits, isCurrent, error, retry, input } = useTaskSearch(MOST_HITS);
  const isBlank = text.trim() === "";

  function open({ task }: SearchHit) {
    close();
    openTask(task);
  }
  const listbox = useListbox({
    label: t("results"),
    items: hits,
    keyOf: ({ task }) => task.id,
    eager: true,
    onPick: open,
  });

  // Enter, straight after typing, means the best match for that text and not for an earlier one.
  const [isAwaited, setAwaited] = useState(false);
  const openBest = useEffectEvent(() => hits[0] && open(hits[0]));
  useEffect(() => {
    if (isAwaited && isCurrent) openBest();
  }, [isAwaited, isCurrent]);

  function onKeyDown(event: KeyboardEvent) {
    const isEarly = event.key === "Enter" && !isCurrent && !isComposing(event.nativeEvent);
    if (isEarly) setAwaited(true);
    else listbox.onKeyDown(event);
  }

  function instead() {
    if (isBlank)
      return <EmptyState icon={<Search />} title={t("start")} description={t("startHint")} />;
    if (error) return <ErrorState title={t("failed")} error={error} onRetry={retry} />;
    if (!isCurrent)
      return (
        <div className="flex-1 overflow-hidden px-4 py-2">
          <SkeletonRows />
        </div>
      );
    return (
      <EmptyState
        icon={<SearchX />}
        title={t("none", { q: text.trim() })}
        description={t("noneHint")}
      />
    );
  }

  return (
    <div className="flex h-[min(28rem,70dvh)] flex-col">
      <div className="flex h-12 shrink-0 items-center gap-2 border-b px-3.5">
        <Search className="text-faint" />
        <input
          {...listbox.input}
          aria-label={t("label")}
          placeholder={t("label")}
          enterKeyHint="search"
          maxLength={LIMITS.filter}
          {...input(() => {
            setAwaited(false);
            listbox.rewind();
          })}
          onKeyDown={onKeyDown}
          className="h-full min-w-0 flex-1 text-base outline-none pointer-coarse:text-[1rem]"
        />
      </div>
      <div
        {...listbox.list}
        aria-busy={!isCurrent}
        className="flex-1 scroll-py-1.5 overflow-y-auto p-1.5"
      >
        {hits.map((hit, index) => (
          <div key={hit.task.id} {...listbox.option(hit, index)} className="popup-row">
            <Hit hit={hit} />
          </div>
        ))}
      </div>
      {hits.length === 0 && instead()}
      <div className="flex h-9 shrink-0 items-center gap-4 border-t px-3.5 text-xs text-muted">
        <p role="status" className="flex-1">
          {isCurrent &&
            !isBlank &&
            t(hits.length < MOST_HITS ? "count" : "best", { count: hits.length })}
        </p>
        <span aria-hidden className="flex items-center gap-1.5 pointer-coarse:hidden">
          <Kbd keys="ArrowUp+ArrowDown" /> {t("move")}
        </span>
        <span aria-hidden className="flex items-center gap-1.5 pointer-coarse:hidden">
          <Kbd keys="Enter" /> {t("open")}
        </span>
      </div>
    </div>
  );
}
