import clsx from "clsx";
import { useCallback, useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useSelecting } from "@/features/selection/use-selecting.ts";
import { useTaskLists } from "@/features/sync/use-task-list.ts";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";
import { ErrorState } from "@/ui/error-state.tsx";
import type { LayoutProps } from "../layout-props.ts";
import { sizeOf } from "../list/flatten.ts";
import { useCursor } from "../rows/use-cursor.ts";
import { defaultsFor, statusesOf } from "../scope.ts";
import { useNames } from "../use-names.ts";
import { BoardColumn } from "./board-column.tsx";
import type { Column } from "./column.ts";
import { useMoves } from "./use-moves.ts";

/** How many columns load ahead of the last one that has been in view. */
const COLUMNS_AHEAD = 6;

/** Tasks as cards, in a column for each status that the filter allows. */
export function Board({ vocabulary, scope, view, counts, empty }: LayoutProps) {
  const t = useTranslations("views");
  const board = useRef<HTMLDivElement>(null);
  const hintId = useId();
  const [lastSeen, setLastSeen] = useState(0);
  const onSeen = useCallback((index: number) => setLastSeen((last) => Math.max(last, index)), []);

  const { sort, order } = view;
  const nameOf = useNames(vocabulary);
  const wanted = useMemo(
    () =>
      statusesOf(scope, vocabulary).map((status) => {
        const own = { ...scope, group: { by: "status" as const, value: status.key } };
        return { status, scope: own, defaults: defaultsFor(own, vocabulary) };
      }),
    [scope, vocabulary],
  );
  const lists = useTaskLists(
    wanted.map((column, index) => ({
      scope: column.scope,
      sort,
      order,
      enabled: index <= lastSeen + COLUMNS_AHEAD,
    })),
  );
  const columns = wanted.flatMap((column, index): Column[] => {
    const list = lists[index];
    const counted =
      counts && (counts.groups.find(({ value }) => value === column.status.key)?.count ?? 0);
    return list ? [{ ...column, list, size: sizeOf({ list, counted }) }] : [];
  });

  const lanes = lists.map(({ tasks }) => tasks.map(({ id }) => id));
  const cursor = useCursor(board, lanes);
  const selecting = useSelecting({
    cursor,
    lanes,
    tasks: () => new Map(lists.flatMap(({ tasks }) => tasks).map((task) => [task.id, task])),
    rest: lists.every(({ state, hasMore }) => state === "ready" && !hasMore)
      ? undefined
      : { scope, sort, order },
  });
  const { dragged, target, announcement } = useMoves(board, columns, view, cursor);

  const { current } = useTaskPanel();
  const openColumn = columns.findIndex(({ list }) =>
    list.tasks.some(({ id, key }) => (key ?? id) === current),
  );
  useEffect(() => {
    const element = board.current;
    if (element === null || openColumn === -1) return;
    // The task panel takes its room from the board, and must not push its own card out of sight.
    const observer = new ResizeObserver(() => {
      const column = element.querySelectorAll("section")[openColumn];
      column?.scrollIntoView({ block: "nearest", inline: "nearest" });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [openColumn]);

  const firstFilled = lists.findIndex(({ state, tasks }) => state !== "ready" || tasks.length > 0);
  const opening = lists[firstFilled]?.state === "ready" ? firstFilled : undefined;
  const hasOpened = useRef(false);
  useLayoutEffect(() => {
    if (opening === undefined || hasOpened.current) return;
    hasOpened.current = true;
    // A phone has room for one column, which should not be an empty one.
    if (board.current?.scrollLeft !== 0) return;
    const column = board.current.querySelectorAll("section")[opening];
    column?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [opening]);

  const isEmpty = columns.every(({ size }) => size === 0);
  const hasFailed =
    lists.some(({ state }) => state === "error") &&
    lists.every(({ state, tasks }) => state !== "ready" && tasks.length === 0);

  return (
    <>
      <div
        ref={board}
        role="region"
        aria-label={t("layout.board")}
        hidden={hasFailed}
        // With no card to focus, the keyboard would have no way to scroll it.
        tabIndex={isEmpty ? 0 : undefined}
        {...cursor.handlers}
        {...selecting}
        className={clsx(
          "flex scroll-px-3 gap-2 overflow-x-auto p-3 -outline-offset-2",
          isEmpty ? "shrink-0" : "min-h-0 flex-1",
          // Snapping would undo each small step of the scrolling that a drag asks for.
          dragged === undefined && "max-sm:snap-x max-sm:snap-mandatory",
        )}
      >
        {!hasFailed &&
          columns.map((column, index) => (
            <BoardColumn
              key={column.status.id}
              index={index}
              status={column.status}
              list={column.list}
              size={column.size}
              sort={sort === "manual" ? undefined : nameOf(sort)}
              properties={view.columns}
              defaults={column.defaults}
              cursor={cursor.place?.lane === index ? cursor.key : undefined}
              dragged={dragged}
              gap={target?.column === column ? target.gap : undefined}
              hintId={hintId}
              onSeen={onSeen}
            />
          ))}
      </div>
      {hasFailed ? (
        <ErrorState
          title={t("loadFailed")}
          error={lists.find(({ state }) => state === "error")?.error}
          onRetry={() => lists.forEach((list) => list.state === "error" && list.retry())}
        />
      ) : (
        isEmpty && empty
      )}
      <p id={hintId} hidden>
        {t("board.hint")}
      </p>
      <p role="status" className="sr-only">
        {announcement}
      </p>
    </>
  );
}
