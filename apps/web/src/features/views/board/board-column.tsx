import type { CreateTask, Status } from "@taskloom/shared";
import clsx from "clsx";
import { memo, useEffect, useEffectEvent, useRef } from "react";
import { useTranslations } from "use-intl";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { AddToGroup, GroupSize } from "../group-heading.tsx";
import { ColumnCards, type ColumnCardsProps } from "./column-cards.tsx";
import { useDragging } from "./use-dragging.ts";

interface BoardColumnProps extends ColumnCardsProps {
  index: number;
  status: Status;
  /** What the cards are sorted by, unless they are in manual order. */
  sort: string | undefined;
  defaults: Partial<CreateTask>;
  /** Called when the column comes into view. */
  onSeen: (index: number) => void;
}

/** One status of a board: its heading and its cards. */
export const BoardColumn = memo(function BoardColumn(props: BoardColumnProps) {
  const { index, status, sort, defaults, onSeen, gap, ...cards } = props;
  const t = useTranslations("views");
  const section = useRef<HTMLElement>(null);
  const scroller = useRef<HTMLDivElement>(null);

  const dragging = useDragging(true);
  useEffect(() => {
    if (section.current === null || scroller.current === null) return;
    return dragging?.attachColumn(section.current, scroller.current, status.key);
  }, [dragging, status.key]);

  const report = useEffectEvent(() => onSeen(index));
  useEffect(() => {
    if (section.current === null) return;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) report();
    });
    observer.observe(section.current);
    return () => observer.disconnect();
  }, []);

  const aimedAt = gap !== undefined;
  const sorted = sort !== undefined;
  return (
    <section
      ref={section}
      aria-label={status.name}
      className={clsx(
        "relative flex max-w-88 min-w-68 flex-1 snap-center flex-col rounded-lg bg-subtle max-sm:min-w-[82vw]",
        aimedAt && (sorted ? "ring-2 ring-accent-fg" : "ring ring-line-strong"),
      )}
    >
      <div className="flex h-10 shrink-0 items-center gap-2 pr-2 pl-3.5">
        <StatusIcon status={status} />
        <h2 className="truncate font-medium">{status.name}</h2>
        <GroupSize size={cards.size} />
        <AddToGroup name={status.name} defaults={defaults} />
      </div>
      <ColumnCards ref={scroller} {...cards} gap={sorted ? undefined : gap} />
      {aimedAt && sorted && (
        <p className="popup pointer-events-none absolute inset-x-0 top-1/3 mx-auto w-fit px-3 py-1.5 font-medium">
          {t("board.sortedBy", { sort })}
        </p>
      )}
    </section>
  );
});
