import { useQuery } from "@tanstack/react-query";
import { groupBy } from "@taskloom/kit";
import {
  type CalendarDate,
  inScope,
  isCustomField,
  LIMITS,
  type TaskScope,
} from "@taskloom/shared";
import { useEffect, useEffectEvent, useMemo } from "react";
import { trpc } from "@/api/trpc.ts";
import type { ListSpec } from "@/features/sync/core/merge-list.ts";
import { keys } from "@/features/sync/core/query-keys.ts";
import type { TaskList } from "@/features/sync/core/task-lists.ts";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useTaskList } from "@/features/sync/use-task-list.ts";
import type { LayoutProps } from "@/features/views/layout-props.ts";

/** One day of the calendar. */
export interface Day {
  date: CalendarDate;
  /** Those that there is room for. */
  tasks: ShownTask[];
  count: number;
}

interface DaysOptions extends Pick<LayoutProps, "scope" | "view" | "vocabulary"> {
  dates: readonly CalendarDate[];
  /** How many lines a day has. */
  room: number;
  /** A task to show wherever it stands among its day's, as the one that was just moved. */
  kept: ShownTask | undefined;
}

/** The live tasks and counts of `dates`. What is fetched does not grow with the project. */
export function useDays({ scope: whole, view, vocabulary, dates, room, kept }: DaysOptions): {
  days: Map<CalendarDate, Day>;
  list: TaskList;
  spec: ListSpec;
} {
  const range = `due>=${dates[0]} due<=${dates.at(-1)}`;
  const scope = useMemo(
    (): TaskScope => ({ ...whole, within: [...whole.within, range] }),
    [whole, range],
  );
  const { sort, order } = isCustomField(view.sort)
    ? ({ sort: "priority", order: "desc" } as const)
    : { sort: view.sort, order: view.order };
  const list = useTaskList({ scope, sort, order, byDay: true });

  const { client: api } = trpc.useUtils();
  const { data: counts } = useQuery({
    // Among the counts of tasks, so that it is read again whenever they are.
    queryKey: [...keys.counts, { input: scope }, "days"],
    queryFn: () => api.calendar.counts.query(scope, { context: { batch: false } }),
  });

  const byDate = groupBy(list.tasks, ({ due }) => due ?? "");
  const counted = new Map(counts?.days.map(({ day, count }) => [day, count]));
  const pinned = kept && inScope(scope, vocabulary)(kept) !== "no" ? kept : undefined;

  function dayOf(date: CalendarDate): Day {
    const loaded = byDate[date] ?? [];
    const total = counted.get(date) ?? 0;
    // A day that was loaded whole knows better than a count, which may lag.
    const count =
      total > LIMITS.calendarTasksPerDay ? Math.max(total, loaded.length) : loaded.length;
    const tasks = loaded.slice(0, count > room ? room - 1 : room);
    if (pinned?.due === date && !tasks.some(({ id }) => id === pinned.id)) {
      tasks.splice(Math.max(0, room - 2), 1, pinned);
    }
    return { date, tasks, count: Math.max(count, tasks.length) };
  }

  // When tasks leave a crowded day, those that were never loaded move up.
  const refill = useEffectEvent(() => {
    const isShort = ([day, count]: [CalendarDate, number]) =>
      (byDate[day]?.length ?? 0) < Math.min(count, LIMITS.calendarTasksPerDay);
    if (list.state === "ready" && [...counted].some(isShort)) list.retry();
  });
  useEffect(() => refill(), [counts]);

  return {
    days: new Map(dates.map((date) => [date, dayOf(date)])),
    list,
    spec: { scope, sort, order },
  };
}
