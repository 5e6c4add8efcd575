import { isDefined } from "@taskloom/kit";
import type { CalendarDate } from "@taskloom/shared";
import clsx from "clsx";
import { Plus } from "lucide-react";
import { useId, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { useTranslations } from "use-intl";
import { useSelection } from "@/features/selection/selection-store.ts";
import { useEditTasks } from "@/features/selection/use-edit-tasks.ts";
import { useFreshTasks } from "@/features/selection/use-fresh-tasks.ts";
import { useSelecting } from "@/features/selection/use-selecting.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { namesIn } from "@/features/tasks/pickers/month-calendar.tsx";
import { stepDays } from "@/features/tasks/pickers/month-grid.ts";
import { useQuickCreate } from "@/features/tasks/quick-create-store.ts";
import type { LayoutProps } from "@/features/views/layout-props.ts";
import { TaskRow } from "@/features/views/list/task-row.tsx";
import { useCursor } from "@/features/views/rows/use-cursor.ts";
import { useTaskLinks } from "@/features/views/rows/use-task-links.ts";
import { USUAL_COLUMNS } from "@/features/views/view.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { firstWeekday } from "@/i18n/region.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { Button } from "@/ui/button.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { TabStop } from "@/ui/tab-stop.tsx";
import { DayCell } from "./day-cell.tsx";
import { MonthBar } from "./month-bar.tsx";
import { TaskChip } from "./task-chip.tsx";
import { useActiveDay } from "./use-active-day.ts";
import { useCalendarKeys } from "./use-calendar-keys.ts";
import { type Day, useDays } from "./use-days.ts";
import { useRoom } from "./use-room.ts";
import { filterOfDay, monthOf, weeksOf } from "./weeks.ts";

/** Tasks on the days of a month on which they are due. */
export function Calendar({ vocabulary, scope, view, onChange }: LayoutProps) {
  const t = useTranslations();
  const region = useRegion();
  const names = useMemo(() => namesIn(region), [region]);
  const editable = useCan("task.write");
  const quickCreate = useQuickCreate();
  const { update } = useEditTasks();
  const linkOf = useTaskLinks();
  const hintId = useId();
  const box = useRef<HTMLDivElement>(null);

  const { today, month, active, activate, goTo } = useActiveDay();
  const weeks = weeksOf(month, firstWeekday(region));
  const { compact, room } = useRoom(box, weeks.length);
  const [moved, setMoved] = useState<ShownTask[]>([]);
  const [kept] = useFreshTasks(moved);
  const dates = weeks.flat().filter(isDefined);
  const { days, list, spec } = useDays({ scope, view, vocabulary, dates, room, kept });
  const agenda = compact ? days.get(active) : undefined;

  const shown = (agenda ? [agenda] : [...days.values()]).flatMap(({ tasks }) => tasks);
  const byId = new Map<unknown, ShownTask>(shown.map((task) => [task.id, task]));
  const lanes = [shown.map(({ id }) => id)];
  const cursor = useCursor(box, lanes, {
    entry: () => (shown.find(({ due }) => due !== null && due >= active) ?? shown.at(-1))?.id,
  });
  const selecting = useSelecting({
    cursor,
    lanes,
    tasks: () => new Map(shown.map((task) => [task.id, task])),
    rest: spec,
  });

  /** A task that is selected takes the others along. */
  function move(task: ShownTask | undefined, due: CalendarDate) {
    if (!task || task.due === due) return;
    const { tasks } = useSelection.getState();
    update(tasks.has(task.id) ? [...tasks.values()] : [task], { due });
    setMoved([task]);
  }

  const create = (due: CalendarDate) => quickCreate.open({ due });
  const showAll = (date: CalendarDate) =>
    onChange({ layout: "list", q: filterOfDay(view.q, date) });

  useCalendarKeys({
    today,
    month,
    active,
    create: () => create(active),
    visit(date) {
      flushSync(() => goTo(date));
      box.current?.querySelector<HTMLElement>(`[data-day="${date}"] button`)?.focus();
    },
    postpone(by) {
      const task = byId.get(cursor.key);
      if (!task?.due) return;
      const due = stepDays(task.due, by);
      move(task, due);
      if (compact || !days.has(due)) goTo(due);
      cursor.moveTo(task.id);
    },
  });

  const addButton = ({ date }: Day, className?: string) =>
    editable && (
      <Button
        variant="ghost"
        size="sm"
        square
        tabIndex={date === active ? 0 : -1}
        aria-label={t("calendar.newTaskOn", { day: names.day(date) })}
        className={className}
        onClick={() => create(date)}
      >
        <Plus className="size-3.5" />
      </Button>
    );
  const moreButton = ({ date, tasks, count }: Day, className: string) =>
    count > tasks.length && (
      <button
        type="button"
        tabIndex={date === active ? 0 : -1}
        onClick={() => showAll(date)}
        className={clsx(
          "w-full truncate rounded-md text-left text-xs text-muted -outline-offset-1 hover:bg-hover hover:text-fg",
          className,
        )}
      >
        {t("calendar.more", { count: count - tasks.length })}
      </button>
    );

  const cell = (day: Day) => (
    <DayCell
      key={day.date}
      day={day}
      name={names.day(day.date)}
      isToday={day.date === today}
      isActive={day.date === active}
      isOutside={monthOf(day.date) !== monthOf(month)}
      compact={compact}
      onFocus={() => activate(day.date)}
      onPress={() => (compact ? goTo(day.date) : showAll(day.date))}
      onDrop={(id) => move(byId.get(id), day.date)}
      action={addButton(
        day,
        "opacity-0 group-focus-within/day:opacity-100 group-hover/day:opacity-100 pointer-coarse:opacity-100",
      )}
    >
      <ul className="flex flex-col gap-0.5 not-empty:mb-0.5">
        {day.tasks.map((task) => (
          <TabStop key={task.id} value={day.date === active}>
            <TaskChip task={task} columns={USUAL_COLUMNS} {...linkOf(task)} hintId={hintId} />
          </TabStop>
        ))}
      </ul>
      {moreButton(day, "h-6 px-1.5")}
    </DayCell>
  );

  const isEmpty = list.state === "ready" && list.tasks.length === 0;
  return (
    <>
      <MonthBar
        title={names.month(month)}
        state={list.state === "loading" ? "loading" : isEmpty ? "empty" : "shown"}
        today={today}
        month={month}
        goTo={goTo}
      />
      <div
        ref={box}
        {...cursor.handlers}
        {...selecting}
        className="relative flex min-h-0 flex-1 flex-col overflow-y-auto"
      >
        {list.state === "error" ? (
          <ErrorState title={t("views.loadFailed")} error={list.error} onRetry={list.retry} />
        ) : (
          <table
            aria-label={names.month(month)}
            className={clsx("w-full table-fixed", !compact && "h-full")}
          >
            <thead>
              <tr className="h-7">
                {weeks[1]?.map((date, column) => (
                  <th
                    key={column}
                    scope="col"
                    className={clsx(
                      "truncate text-xs font-medium text-muted",
                      !compact && "pl-2 text-left",
                    )}
                  >
                    {date && names.weekday(date)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {weeks.map((week, row) => (
                <tr key={row} style={{ height: compact ? undefined : `${100 / weeks.length}%` }}>
                  {week.map((date, column) => {
                    const day = date && days.get(date);
                    return day ? cell(day) : <td key={column} />;
                  })}
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {agenda && list.state === "ready" && (
          <section aria-label={names.day(active)} data-day={active} className="mt-1">
            <div className="flex h-9 items-center justify-between border-y bg-subtle pr-3 pl-4">
              <h3 className="font-medium">{names.day(active)}</h3>
              {addButton(agenda)}
            </div>
            <ul>
              {agenda.tasks.map((task) => (
                <li key={task.id} data-row={task.id} className="h-9">
                  <TaskRow task={task} columns={USUAL_COLUMNS} {...linkOf(task)} />
                </li>
              ))}
            </ul>
            {agenda.count === 0 && (
              <p className="px-4 py-3 text-muted">{t("calendar.nothingToday")}</p>
            )}
            {moreButton(agenda, "h-9 px-4")}
          </section>
        )}
      </div>
      <p id={hintId} hidden>
        {t("calendar.hint")}
      </p>
      <p role="status" className="sr-only">
        {kept?.due &&
          t("calendar.moved", { task: kept.key ?? kept.title, day: names.day(kept.due) })}
      </p>
    </>
  );
}
