import { dropTargetForElements } from "@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter";
import clsx from "clsx";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import type { Day } from "./use-days.ts";

interface DayCellProps {
  day: Day;
  /** The date in full. */
  name: string;
  isToday: boolean;
  isActive: boolean;
  isOutside: boolean;
  /** There is room only for the number, and a mark if tasks are due. */
  compact: boolean;
  onFocus: () => void;
  onPress: () => void;
  onDrop: (task: unknown) => void;
  /** Beside the number. */
  action: ReactNode;
  children: ReactNode;
}

/** One day of the grid, on which a task can be dropped. */
export function DayCell(props: DayCellProps) {
  const { day, name, isToday, isActive, isOutside, compact, action, children } = props;
  const t = useTranslations("calendar");
  const cell = useRef<HTMLTableCellElement>(null);
  const [isOver, setOver] = useState(false);

  const drop = useEffectEvent(props.onDrop);
  useEffect(() => {
    if (cell.current === null) return;
    return dropTargetForElements({
      element: cell.current,
      onDragEnter: () => setOver(true),
      onDragLeave: () => setOver(false),
      onDrop({ source }) {
        setOver(false);
        drop(source.data.task);
      },
    });
  }, []);

  return (
    <td
      ref={cell}
      data-day={day.date}
      onFocus={props.onFocus}
      data-drop-indicator={isOver || undefined}
      className={clsx(
        "group/day p-0.5 align-top",
        !compact && "border-t not-last:border-r",
        isOver ? "bg-accent-soft" : isOutside && !compact && "bg-subtle",
      )}
    >
      <div
        className={clsx("flex items-center", compact ? "justify-center" : "h-7 justify-between")}
      >
        <button
          type="button"
          tabIndex={isActive ? 0 : -1}
          aria-label={t("day", { day: name, count: day.count })}
          aria-current={isToday ? "date" : undefined}
          aria-pressed={compact ? isActive : undefined}
          onClick={props.onPress}
          className={clsx(
            "relative rounded-md tabular-nums",
            compact ? "size-10" : "ml-0.5 size-6 text-xs",
            (compact ? isActive : isToday)
              ? "bg-accent font-semibold text-white"
              : [
                  isToday ? "font-semibold text-accent-fg" : isOutside && "text-muted",
                  "hover:bg-selected",
                ],
          )}
        >
          {Number(day.date.slice(8))}
          {compact && day.count > 0 && (
            <span className="absolute inset-x-0 bottom-1 mx-auto size-1 rounded-full bg-current" />
          )}
        </button>
        {!compact && action}
      </div>
      {!compact && <div className="min-h-13 px-0.5">{children}</div>}
    </td>
  );
}
