import { CalendarDate, isOverdue, type Task } from "@taskloom/shared";
import clsx from "clsx";
import { Calendar, CalendarX2, Repeat } from "lucide-react";
import { useTranslations } from "use-intl";
import { useDates } from "@/i18n/use-dates.ts";

/** A task's due date in a row or on a card; nothing if it has none. */
export function DueDate({ task }: { task: Pick<Task, "due" | "statusCategory" | "recurrence"> }) {
  const t = useTranslations("tasks.dates");
  const dates = useDates();
  if (task.due === null) return null;

  const overdue = isOverdue(task, CalendarDate.parse(dates.today));
  const date = dates.calendarDate(task.due);
  const Icon = overdue ? CalendarX2 : task.recurrence ? Repeat : Calendar;
  return (
    <span
      className={clsx(
        "relative inline-flex shrink-0 items-center gap-1 text-xs font-normal whitespace-nowrap",
        overdue ? "text-danger-fg" : "text-muted",
      )}
    >
      <Icon className="size-3.5" />
      <span aria-hidden>{task.due === dates.today ? t("today") : date}</span>
      <span className="sr-only">{t(overdue ? "overdue" : "dueOn", { date })}</span>
      {task.recurrence && <span className="sr-only">{t("repeats")}</span>}
    </span>
  );
}
