import type { CalendarDate } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { type Action, useActions } from "@/features/actions/registry.ts";
import { stepDays, stepMonths } from "@/features/tasks/pickers/month-grid.ts";
import { isOnPage } from "@/features/views/rows/use-cursor.ts";

const ARROWS = [
  ["left", "ArrowLeft", -1],
  ["right", "ArrowRight", 1],
  ["up", "ArrowUp", -7],
  ["down", "ArrowDown", 7],
] as const;

interface CalendarKeys {
  today: CalendarDate;
  month: CalendarDate;
  active: CalendarDate;
  /** Goes to a day, and gives it the focus. */
  visit: (day: CalendarDate) => void;
  /** Moves the focused task by this many days. */
  postpone: (days: number) => void;
  create: () => void;
}

/** The calendar's own actions. */
export function useCalendarKeys({
  today,
  month,
  active,
  visit,
  postpone,
  create,
}: CalendarKeys): void {
  const t = useTranslations();
  const view = { group: "view", from: isOnPage } as const;
  useActions([
    {
      ...view,
      id: "previousMonth",
      label: t("tasks.dates.previousMonth"),
      keys: "PageUp",
      run: () => visit(stepMonths(month, -1)),
    },
    {
      ...view,
      id: "nextMonth",
      label: t("tasks.dates.nextMonth"),
      keys: "PageDown",
      run: () => visit(stepMonths(month, 1)),
    },
    { ...view, id: "today", label: t("calendar.today"), keys: "t", run: () => visit(today) },
    {
      ...view,
      id: "newTaskOnDay",
      label: t("calendar.keys.create"),
      keys: "c",
      permission: "task.write",
      from: (focused) => focused.closest("[data-day]") !== null,
      opensInput: true,
      run: create,
    },
    ...ARROWS.map(([name, keys, days]): Action => ({
      id: `day ${name}`,
      group: "list",
      label: t(`calendar.keys.${name}`),
      keys,
      keysOnly: true,
      from: isOnPage,
      run: () => visit(stepDays(active, days)),
    })),
    ...ARROWS.map(([name, key, days]): Action => ({
      id: `due ${name}`,
      group: "list",
      label: t(`calendar.move.${name}`),
      keys: `alt+${key}`,
      keysOnly: true,
      permission: "task.write",
      from: (focused) => focused.closest("[data-row]") !== null,
      run: () => postpone(days),
    })),
  ]);
}
