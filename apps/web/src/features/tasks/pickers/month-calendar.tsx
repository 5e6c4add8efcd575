import type { CalendarDate } from "@taskloom/shared";
import clsx from "clsx";
import { ChevronLeft, ChevronRight } from "lucide-react";
import { type KeyboardEvent, useId, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { firstWeekday } from "@/i18n/region.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { Button } from "@/ui/button.tsx";
import { monthGrid, stepDays, stepMonths } from "./month-grid.ts";

const MOVES: Record<string, (date: CalendarDate) => CalendarDate> = {
  ArrowLeft: (date) => stepDays(date, -1),
  ArrowRight: (date) => stepDays(date, 1),
  ArrowUp: (date) => stepDays(date, -7),
  ArrowDown: (date) => stepDays(date, 7),
  PageUp: (date) => stepMonths(date, -1),
  PageDown: (date) => stepMonths(date, 1),
};

/** What `region` calls a day, its month and its weekday. */
export function namesIn(
  region: string,
): Record<"day" | "month" | "weekday", (date: CalendarDate) => string> {
  const formatter = (options: Intl.DateTimeFormatOptions) => {
    const format = new Intl.DateTimeFormat(region, {
      ...options,
      calendar: "gregory",
      timeZone: "UTC",
    });
    return (date: CalendarDate) => format.format(new Date(date));
  };
  return {
    day: formatter({ dateStyle: "full" }),
    month: formatter({ month: "long", year: "numeric" }),
    weekday: formatter({ weekday: "short" }),
  };
}

interface MonthCalendarProps {
  value: CalendarDate | null;
  today: CalendarDate;
  onPick: (date: CalendarDate) => void;
}

/** A month of days. It is one tab stop: arrows move by day and week, Page Up and Down by month. */
export function MonthCalendar({ value, today, onPick }: MonthCalendarProps) {
  const t = useTranslations("tasks.dates");
  const region = useRegion();
  const names = useMemo(() => namesIn(region), [region]);
  const headingId = useId();
  const cursorRef = useRef<HTMLButtonElement>(null);
  const [cursor, setCursor] = useState(value ?? today);
  const weeks = monthGrid(cursor, firstWeekday(region));

  function onKeyDown(event: KeyboardEvent) {
    const move = MOVES[event.key];
    if (!move) return;
    event.preventDefault();
    flushSync(() => setCursor(move(cursor)));
    cursorRef.current?.focus();
  }

  const dayButton = (date: CalendarDate) => (
    <button
      type="button"
      ref={date === cursor ? cursorRef : undefined}
      tabIndex={date === cursor ? 0 : -1}
      aria-label={names.day(date)}
      aria-current={date === today ? "date" : undefined}
      onClick={() => onPick(date)}
      className={clsx(
        "h-7 w-full rounded-md text-xs tabular-nums -outline-offset-1 pointer-coarse:h-8",
        date === value ? "bg-accent font-medium text-white outline-offset-1" : "hover:bg-selected",
        date !== value && date === today && "bg-accent-soft font-semibold text-accent-fg",
        date !== value && date !== today && date.slice(0, 7) !== cursor.slice(0, 7) && "text-muted",
      )}
    >
      {Number(date.slice(8))}
    </button>
  );

  return (
    <div className="p-2">
      <div className="flex items-center pl-2">
        <p id={headingId} aria-live="polite" className="flex-1 font-medium">
          {names.month(cursor)}
        </p>
        <Button
          variant="ghost"
          size="sm"
          square
          aria-label={t("previousMonth")}
          onClick={() => setCursor(stepMonths(cursor, -1))}
        >
          <ChevronLeft />
        </Button>
        <Button
          variant="ghost"
          size="sm"
          square
          aria-label={t("nextMonth")}
          onClick={() => setCursor(stepMonths(cursor, 1))}
        >
          <ChevronRight />
        </Button>
      </div>
      <table
        role="grid"
        aria-labelledby={headingId}
        onKeyDown={onKeyDown}
        className="w-full table-fixed"
      >
        <thead>
          <tr>
            {weeks[1]?.map((date, column) => (
              <th key={column} scope="col" className="h-7 truncate text-2xs font-normal text-muted">
                {date && names.weekday(date)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week, row) => (
            <tr key={row}>
              {week.map((date, column) => (
                <td key={column} aria-selected={date === value} className="p-0">
                  {date && dayButton(date)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
