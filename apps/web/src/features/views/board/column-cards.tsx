import { createLruCache } from "@taskloom/kit";
import type { ViewColumn } from "@taskloom/shared";
import clsx from "clsx";
import { type RefObject, useEffect, useMemo, useState } from "react";
import { useTranslations } from "use-intl";
import { Skeleton } from "@/ui/skeleton.tsx";
import { TabStop } from "@/ui/tab-stop.tsx";
import { LoadFailure } from "../load-failure.tsx";
import { useTaskLinks } from "../rows/use-task-links.ts";
import { useVirtualRows } from "../rows/use-virtual-rows.ts";
import type { Column } from "./column.ts";
import { TaskCard } from "./task-card.tsx";

/** With a title of one line, in pixels. */
const CARD_HEIGHT = 92;
/** How many cards before its end a column asks for its next page. */
const LOOKAHEAD = 12;

/** A card is as high in its new column as it was in its last, so a move needs only one layout. */
const heights = createLruCache<string, number>({ max: 1_000 });

export interface ColumnCardsProps extends Pick<Column, "list" | "size"> {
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

/** `value`, once it has held for a few frames. */
function useSettled(value: string): string {
  const [settled, setSettled] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), 60);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

/** The scroller of a column. It renders the cards near the viewport, and asks for more in time. */
export function ColumnCards(props: ColumnCardsProps & { ref: RefObject<HTMLDivElement | null> }) {
  const { ref: scroller, list, size, properties, cursor, dragged, gap, hintId } = props;
  const linkOf = useTaskLinks();
  const keys = useMemo<string[]>(() => list.tasks.map(({ id }) => id), [list.tasks]);
  const cursorIndex = keys.indexOf(cursor ?? "");

  const virtualizer = useVirtualRows({
    scroller,
    keys,
    size: (id) => heights.get(id) ?? CARD_HEIGHT,
    overscan: 3,
    keep: () => [cursorIndex, keys.indexOf(dragged ?? "")],
  });
  const items = virtualizer.getVirtualItems();
  const { startIndex: first = 0, endIndex: last = 0 } = virtualizer.range ?? {};

  useEffect(() => {
    for (const item of items) heights.set(String(item.key), item.size);
  });

  // Unless the column is scrolling, a card that is new and out of sight waits for a later frame.
  const settled = useSettled(items.map(({ key }) => key).join());
  const isDue = items.map(
    ({ index, key }) =>
      virtualizer.isScrolling ||
      (index >= first && index <= last) ||
      key === cursor ||
      key === dragged ||
      settled.includes(String(key)),
  );
  // Only those at either end wait, so that the cards in the page have no gap between them.
  const due = items.slice(isDue.indexOf(true), isDue.lastIndexOf(true) + 1);

  const wantsMore = list.state === "ready" && list.hasMore;
  useEffect(() => {
    if (wantsMore && last + LOOKAHEAD >= keys.length) list.loadMore();
  });

  const height = virtualizer.getTotalSize();
  return (
    <div
      ref={scroller}
      // With cards, nothing inside can change its size, and a move lays out only its two columns.
      className={clsx(
        "relative min-h-0 flex-1 overflow-y-auto [overflow-anchor:none]",
        keys.length > 0 && "contain-strict",
      )}
    >
      <ul className="card-stack relative not-empty:mb-1.5" style={{ height }}>
        {due.map(({ index, start }) => {
          const task = list.tasks[index];
          return (
            task && (
              <li
                key={task.id}
                ref={virtualizer.measureElement}
                data-index={index}
                data-row={task.id}
                aria-posinset={index + 1}
                aria-setsize={size ?? -1}
                className="absolute top-0 w-full scroll-mx-1 scroll-my-1"
                style={{ translate: `0 ${start}px` }}
              >
                <TabStop value={index === (cursorIndex === -1 ? first : cursorIndex)}>
                  <TaskCard
                    task={task}
                    columns={properties}
                    {...linkOf(task)}
                    dragged={task.id === dragged}
                    hintId={hintId}
                  />
                </TabStop>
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
      {list.state === "loading" && <CardPlaceholders count={Math.min(size ?? 3, 8)} />}
      {wantsMore && <CardPlaceholders count={1} />}
      {list.state === "error" && <LoadFailure error={list.error} onRetry={list.retry} />}
    </div>
  );
}
