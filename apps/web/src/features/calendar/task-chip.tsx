import { draggable } from "@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter";
import { CalendarDate, isOpen, isOverdue } from "@taskloom/shared";
import clsx from "clsx";
import { CalendarX2 } from "lucide-react";
import { memo, useEffect, useRef, useState } from "react";
import { useTranslations } from "use-intl";
import { useIsSelected } from "@/features/selection/selection-store.ts";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { type TaskItemProps, TaskLink } from "@/features/views/rows/task-link.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { useDates } from "@/i18n/use-dates.ts";

interface TaskChipProps extends TaskItemProps {
  /** The id of the text that says how to move it by keyboard. */
  hintId: string;
}

/** One task on a day. */
export const TaskChip = memo(function TaskChip({ hintId, ...link }: TaskChipProps) {
  const { task, current } = link;
  const t = useTranslations("tasks");
  const status = useLookups().status(task);
  const editable = useCan("task.write");
  const selected = useIsSelected(task.id);
  const overdue = isOverdue(task, CalendarDate.parse(useDates().today));
  const chip = useRef<HTMLLIElement>(null);
  const [dragged, setDragged] = useState(false);

  useEffect(() => {
    if (!editable || chip.current === null) return;
    return draggable({
      element: chip.current,
      getInitialData: () => ({ task: task.id }),
      onDragStart: () => setDragged(true),
      onDrop: () => setDragged(false),
    });
  }, [editable, task.id]);

  return (
    <li
      ref={chip}
      data-row={task.id}
      data-task={task.id}
      title={`${task.key ?? task.project} ${task.title}`}
      className={clsx(
        "relative flex h-6 items-center gap-1.5 rounded-md border px-1 text-xs shadow-card -outline-offset-1 outline-accent-fg select-none has-[a:focus-visible]:outline-2",
        current || selected
          ? "border-accent-fg/60 bg-accent-soft"
          : "bg-raised hover:border-line-strong",
        dragged && "opacity-40",
      )}
    >
      <span
        role="img"
        aria-label={t("property", { name: t("status"), value: status?.name ?? task.status })}
        className="*:size-3.5"
      >
        <StatusIcon status={status} />
      </span>
      <TaskLink
        {...link}
        describedBy={editable ? hintId : undefined}
        className={clsx("min-w-0 flex-1 truncate leading-6", !isOpen(task) && "text-muted")}
      />
      {overdue && (
        <CalendarX2
          role="img"
          aria-label={t("dates.late")}
          className="size-3.5 shrink-0 text-danger-fg"
        />
      )}
    </li>
  );
});
