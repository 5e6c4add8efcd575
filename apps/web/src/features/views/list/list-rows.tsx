import type { ViewColumn, Vocabulary } from "@taskloom/shared";
import clsx from "clsx";
import { useEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { useSelecting } from "@/features/selection/use-selecting.ts";
import type { ListSpec } from "@/features/sync/core/merge-list.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { TabStop } from "@/ui/tab-stop.tsx";
import { LoadFailure } from "../load-failure.tsx";
import { useCursor } from "../rows/use-cursor.ts";
import { useTaskLinks } from "../rows/use-task-links.ts";
import { useVirtualRows } from "../rows/use-virtual-rows.ts";
import { defaultsFor } from "../scope.ts";
import { useCollapsed } from "./collapsed-store.ts";
import { type Row, sizeOf } from "./flatten.ts";
import { GroupHeader } from "./group-header.tsx";
import { ListPlaceholder, RowPlaceholder } from "./placeholders.tsx";
import { TaskRow } from "./task-row.tsx";
import type { ListSection } from "./use-sections.ts";

/** Of every kind of row, in pixels, so that nothing has to be measured. */
const ROW_HEIGHT = 36;
/** How many rows before its end a group asks for its next page. */
const LOOKAHEAD = 15;

interface ListRowsProps {
  vocabulary: Vocabulary;
  columns: readonly ViewColumn[];
  /** The whole list, as the server would give it. */
  spec: ListSpec;
  sections: ListSection[];
  rows: Row<ShownTask>[];
  onNeeded: (ids: string[]) => void;
}

/** The scroller of a list. It renders the rows near the viewport, and asks for what they lack. */
export function ListRows({ vocabulary, columns, spec, sections, rows, onNeeded }: ListRowsProps) {
  const t = useTranslations("views");
  const linkOf = useTaskLinks();
  const toggle = useCollapsed((state) => state.toggle);
  const scroller = useRef<HTMLDivElement>(null);

  const keys = useMemo(() => rows.map(({ key }) => key), [rows]);
  const lanes = useMemo(
    () => [rows.filter(({ kind }) => kind === "task").map(({ key }) => key)],
    [rows],
  );
  const cursor = useCursor(scroller, lanes);
  const isWhole = sections.every(
    ({ list, collapsed }) => list.state === "ready" && !list.hasMore && !collapsed,
  );
  const selecting = useSelecting({
    cursor,
    lanes,
    tasks: () => new Map(rows.flatMap((row) => (row.kind === "task" ? [[row.key, row.task]] : []))),
    rest: isWhole ? undefined : spec,
  });
  const cursorIndex = cursor.key === undefined ? -1 : keys.indexOf(cursor.key);
  const headerAbove = (index: number) =>
    rows.findLastIndex(({ kind }, at) => kind === "header" && at <= index);

  const virtualizer = useVirtualRows({
    scroller,
    keys,
    size: ROW_HEIGHT,
    overscan: 8,
    keep: (first) => [headerAbove(first), cursorIndex],
    // Holding still at a group's end would keep that end in view, and so load page after page.
    holdsStill: (key) => rows[keys.indexOf(key)]?.kind !== "placeholder",
  });
  const items = virtualizer.getVirtualItems();
  const { startIndex: first = 0, endIndex: last = -1 } = virtualizer.range ?? {};

  const awaited = rows
    .slice(first, last + 1 + LOOKAHEAD)
    .filter(({ kind }) => kind === "placeholder")
    .flatMap(({ section }) => sections[section] ?? []);
  useEffect(() => {
    // A list left in the cache by an earlier view is kept fresh only once it is asked for again.
    const cached = sections.filter(({ list }) => list.state !== "loading");
    const needed = [...awaited, ...cached].filter(({ requested }) => !requested);
    if (needed.length > 0) onNeeded(needed.map(({ id }) => id));
    for (const { list } of new Set(awaited)) if (list.hasMore) list.loadMore();
  });

  // Until the first group with tasks is known, rows would only appear to jump as groups drop out.
  const [settled, setSettled] = useState(false);
  const leading = sections[rows[0]?.section ?? 0];
  if (!settled && (leading?.collapsed || leading?.list.state !== "loading")) setSettled(true);

  const stuck = headerAbove(first);
  const tabStop =
    cursorIndex !== -1
      ? cursorIndex
      : rows.findIndex(({ kind }, at) => kind === "task" && at >= first);

  function content(row: Row<ShownTask>, section: ListSection, index: number) {
    const { choice, list } = section;
    switch (row.kind) {
      case "task":
        return (
          <TabStop value={index === tabStop}>
            <TaskRow task={row.task} columns={columns} {...linkOf(row.task)} />
          </TabStop>
        );
      case "placeholder":
        return <RowPlaceholder index={index} />;
      case "error":
        return <LoadFailure error={list.error} onRetry={list.retry} />;
      case "header":
        return (
          choice && (
            <GroupHeader
              choice={choice}
              size={sizeOf(section)}
              defaults={defaultsFor(section.scope, vocabulary)}
              collapsed={section.collapsed}
              onToggle={() => {
                flushSync(() => toggle(section.id));
                // A stuck header was far from its own place, to which it has now returned.
                if (index === stuck) scroller.current?.scrollTo({ top: index * ROW_HEIGHT });
              }}
            />
          )
        );
    }
  }

  return (
    <div
      ref={scroller}
      {...cursor.handlers}
      {...selecting}
      className="min-h-0 flex-1 scroll-pt-9 overflow-y-auto [overflow-anchor:none]"
    >
      {settled ? (
        <ul
          aria-label={t("tasks")}
          className="relative"
          style={{ height: virtualizer.getTotalSize() }}
        >
          {items.map(({ index, start }) => {
            const row = rows[index];
            const section = row && sections[row.section];
            return (
              section && (
                <li
                  key={row.key}
                  data-row={row.kind === "task" ? row.key : undefined}
                  aria-hidden={row.kind === "placeholder" || undefined}
                  className={clsx("w-full", index === stuck ? "sticky z-10" : "absolute")}
                  style={{ top: index === stuck ? 0 : start, height: ROW_HEIGHT }}
                >
                  {content(row, section, index)}
                </li>
              )
            );
          })}
        </ul>
      ) : (
        <ListPlaceholder grouped={rows[0]?.kind === "header"} />
      )}
    </div>
  );
}
