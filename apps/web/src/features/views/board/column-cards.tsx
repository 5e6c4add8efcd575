import type { ViewColumn } from "@taskloom/shared";
import { type RefObject, useEffect, useMemo } from "react";
import { useTranslations } from "use-intl";
import { Skeleton } from "@/ui/skeleton.tsx";
import { LoadFailure } from "../load-failure.tsx";
import { useTaskLinks } from "../rows/use-task-links.ts";
import { useVirtualRows } from "../rows/use-virtual-rows.ts";
import type { Column } from "./column.ts";
import { TaskCard } from "./task-card.tsx";

/** With a title of one line, in pixels. */
const CARD_HEIGHT = 92;
/** How many cards before its end a column asks for its next page. */
const LOOKAHEAD = 12;

export interface ColumnCardsProps {
  column: Column;
  /** What each card shows. */
  properties: readonly ViewColumn[];
  /** The ids of the focused and the dragged card, which stay rendered wherever they are. */
  cursor: string | undefined;
  dragged: string | undefined;
  /** Where to draw the drop indicator. */
  gap: number | undefined;
  hintId: string;
}

function CardPlaceholders({ count }: { count: number }) {
  const t = useTranslations("ui");
  return (
    <div role="status" aria-label={t("loading")}>
      {Array.from({ length: count }, (_, index) => (
        <div key={index} className="px-2 py-0.75" style={{ height: CARD_HEIGHT }}>
          <div className="flex h-full flex-col justify-between rounded-lg border bg-raised p-3">
            <Skeleton className="h-3 w-16" />
            <Skeleton className={index % 2 === 0 ? "h-3 w-4/5" : "h-3 w-3/5"} />
            <Skeleton className="h-3 w-8" />
          </div>
        </div>
      ))}
    </div>
  );
}

/** The scroller of a column. It renders the cards near the viewport, and asks for more in time. */
export function ColumnCards(props: ColumnCardsProps & { ref: RefObject<HTMLDivElement | null> }) {
  const { ref: scroller, column, properties, cursor, dragged, gap, hintId } = props;
  const { list } = column;
  const linkOf = useTaskLinks();
  const keys = useMemo<string[]>(() => list.tasks.map(({ id }) => id), [list.tasks]);
  const cursorIndex = keys.indexOf(cursor ?? "");

  const virtualizer = useVirtualRows({
    scroller,
    keys,
    size: CARD_HEIGHT,
    overscan: 3,
    keep: () => [cursorIndex, keys.indexOf(dragged ?? "")],
  });
  const items = virtualizer.getVirtualItems();
  const { startIndex: first = 0, endIndex: last = 0 } = virtualizer.range ?? {};

  const wantsMore = list.state === "ready" && list.hasMore;
  useEffect(() => {
    if (wantsMore && last + LOOKAHEAD >= keys.length) list.loadMore();
  });

  const height = virtualizer.getTotalSize();
  return (
    <div ref={scroller} className="relative min-h-0 flex-1 overflow-y-auto [overflow-anchor:none]">
      <ul className="relative not-empty:mb-1.5" style={{ height }}>
        {items.map(({ index, start }) => {
          const task = list.tasks[index];
          return (
            task && (
              <li
                key={task.id}
                ref={virtualizer.measureElement}
                data-index={index}
                data-row={task.id}
                aria-posinset={index + 1}
                aria-setsize={column.size ?? -1}
                className="absolute w-full scroll-mx-1 scroll-my-1"
                style={{ top: start }}
              >
                <TaskCard
                  task={task}
                  columns={properties}
                  {...linkOf(task)}
                  tabbable={index === (cursorIndex === -1 ? first : cursorIndex)}
                  dragged={task.id === dragged}
                  hintId={hintId}
                />
              </li>
            )
          );
        })}
      </ul>
      {gap !== undefined && (
        <div
          data-drop-indicator
          className="pointer-events-none absolute inset-x-2 h-0.5 rounded-full bg-accent-fg"
          style={{ top: Math.max(0, (virtualizer.measurementsCache[gap]?.start ?? height) - 1) }}
        />
      )}
      {list.state === "loading" && <CardPlaceholders count={Math.min(column.size ?? 3, 8)} />}
      {wantsMore && <CardPlaceholders count={1} />}
      {list.state === "error" && <LoadFailure error={list.error} onRetry={list.retry} />}
    </div>
  );
}
