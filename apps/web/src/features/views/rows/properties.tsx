import clsx from "clsx";
import { Calendar, Ellipsis, Tag } from "lucide-react";
import { useTranslations } from "use-intl";
import { useStatusChange } from "@/features/fields/use-status-change.ts";
import { LabelBadge } from "@/features/labels/label-badge.tsx";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { DueDate } from "@/features/tasks/due-date.tsx";
import { AssigneePicker } from "@/features/tasks/pickers/assignee-picker.tsx";
import { DuePicker } from "@/features/tasks/pickers/due-picker.tsx";
import { LabelsPicker } from "@/features/tasks/pickers/labels-picker.tsx";
import { PriorityPicker } from "@/features/tasks/pickers/priority-picker.tsx";
import { StatusPicker } from "@/features/tasks/pickers/status-picker.tsx";
import { PriorityIcon } from "@/features/tasks/priority-icon.tsx";
import { StatusIcon } from "@/features/tasks/status-icon.tsx";
import { TaskMenu } from "@/features/tasks/task-menu.tsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Avatar } from "@/ui/avatar.tsx";
import { RowButton } from "@/ui/tab-stop.tsx";
import { fittingBadges } from "@/ui/fitting-badges.ts";
import { ON_HOVER, PropertyControl } from "./property-control.tsx";

interface PropertyProps {
  task: ShownTask;
  className?: string;
}

/** A task's status, edited in place. */
export function StatusProperty({ task, ...control }: PropertyProps) {
  const changeStatus = useStatusChange();
  const lookups = useLookups();
  const current = lookups.status(task);
  return (
    <PropertyControl
      {...control}
      property="status"
      value={current?.name ?? task.status}
      picker={(trigger) => (
        <StatusPicker
          trigger={trigger}
          project={lookups.project(task.project) ?? { statuses: [] }}
          value={task.status}
          onChange={(status) => changeStatus(task, { status })}
        />
      )}
    >
      <StatusIcon status={current} />
    </PropertyControl>
  );
}

/** A task's priority, edited in place. */
export function PriorityProperty({ task, ...control }: PropertyProps) {
  const t = useTranslations("tasks");
  const { updateTask } = useCommands();
  return (
    <PropertyControl
      {...control}
      property="priority"
      value={t(`priorities.${task.priority}`)}
      picker={(trigger) => (
        <PriorityPicker
          trigger={trigger}
          value={task.priority}
          onChange={(priority) => updateTask(task, { priority })}
        />
      )}
    >
      <PriorityIcon priority={task.priority} />
    </PropertyControl>
  );
}

/** A task's assignee, edited in place. */
export function AssigneeProperty({ task, ...control }: PropertyProps) {
  const t = useTranslations("tasks");
  const { updateTask } = useCommands();
  const name = useLookups().person(task.assignee)?.name ?? task.assignee ?? undefined;
  return (
    <PropertyControl
      {...control}
      property="assignee"
      value={name ?? t("unassigned")}
      picker={(trigger) => (
        <AssigneePicker
          trigger={trigger}
          align="end"
          value={task.assignee}
          onChange={(assignee) => updateTask(task, { assignee })}
        />
      )}
    >
      <Avatar name={name} />
    </PropertyControl>
  );
}

/** A task's first few labels, edited in place. `inRow` has only the first where the list is narrow. */
export function LabelsProperty({
  task,
  inRow = false,
  ...control
}: PropertyProps & { inRow?: boolean }) {
  const t = useTranslations();
  const { updateTask } = useCommands();
  const unset = task.labels.length === 0;
  const shown = fittingBadges(task.labels);
  const narrows = inRow && shown.length > 1;
  const more = (count: number, className: string | false) =>
    count > 0 && (
      <span className={clsx("shrink-0 pr-1 text-xs text-muted", className)}>
        {t("views.moreLabels", { count })}
      </span>
    );
  return (
    <PropertyControl
      {...control}
      property="labels"
      value={unset ? t("tasks.noLabels") : undefined}
      unset={unset}
      picker={(trigger) => (
        <LabelsPicker
          trigger={trigger}
          value={task.labels}
          onChange={({ add, remove }) =>
            updateTask(task, {
              ...(add && { addLabels: add }),
              ...(remove && { removeLabels: remove }),
            })
          }
        />
      )}
    >
      {unset ? (
        <Tag className="size-3.5" />
      ) : (
        <span title={task.labels.join(", ")} className="flex min-w-0 items-center gap-1">
          <span className="sr-only">
            {t("tasks.property", { name: t("tasks.labels"), value: "" })}
          </span>
          {shown.map((name, at) => (
            <LabelBadge
              key={name}
              name={name}
              className={clsx(narrows && at > 0 && "@max-4xl:hidden")}
            />
          ))}
          {more(task.labels.length - shown.length, narrows && "@max-4xl:hidden")}
          {narrows && more(task.labels.length - 1, "@4xl:hidden")}
        </span>
      )}
    </PropertyControl>
  );
}

/** A task's due date, edited in place. */
export function DueProperty({ task, className, ...control }: PropertyProps) {
  const t = useTranslations("tasks");
  const { updateTask } = useCommands();
  return (
    <PropertyControl
      {...control}
      className={clsx("px-1", className)}
      property="due"
      value={task.due === null ? t("noDue") : undefined}
      unset={task.due === null}
      picker={(trigger) => (
        <DuePicker
          trigger={trigger}
          value={task.due}
          onChange={(due) => updateTask(task, { due })}
        />
      )}
    >
      {task.due === null ? <Calendar className="size-3.5" /> : <DueDate task={task} />}
    </PropertyControl>
  );
}

/** The button that opens a task's menu. */
export function MenuButton({ task, className }: PropertyProps) {
  const t = useTranslations("tasks.actions");
  return (
    <TaskMenu
      task={task}
      trigger={
        <RowButton
          aria-label={t("menu")}
          className={clsx(
            "relative flex size-6 shrink-0 items-center justify-center rounded-md text-muted -outline-offset-1 hover:bg-selected aria-expanded:bg-selected pointer-coarse:opacity-100",
            ON_HOVER,
            className,
          )}
        >
          <Ellipsis />
        </RowButton>
      }
    />
  );
}
