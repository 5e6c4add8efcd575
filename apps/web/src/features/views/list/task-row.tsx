import clsx from "clsx";
import { memo } from "react";
import { useTranslations } from "use-intl";
import { SelectBox } from "@/features/selection/select-box.tsx";
import { useIsSelected } from "@/features/selection/selection-store.ts";
import { EstimateProperty } from "@/features/structure/estimate-property.tsx";
import { TaskMarks } from "@/features/structure/task-marks.tsx";
import { Badge } from "@/ui/badge.tsx";
import { AddedColumn, addedColumns } from "../rows/added-column.tsx";
import {
  AssigneeProperty,
  DueProperty,
  LabelsProperty,
  MenuButton,
  PriorityProperty,
  StatusProperty,
} from "../rows/properties.tsx";
import { type TaskItemProps, TaskLink } from "../rows/task-link.tsx";

/** One task in a list. */
export const TaskRow = memo(function TaskRow(props: TaskItemProps) {
  const { task, columns, current } = props;
  const t = useTranslations("views");
  const selected = useIsSelected(task.id);
  return (
    <div
      data-task={task.id}
      className={clsx(
        "group/row relative flex h-full items-center gap-1.5 px-3 -outline-offset-2 outline-accent-fg has-[a:focus-visible]:outline-2",
        current || selected ? "bg-accent-soft" : "hover:bg-hover",
      )}
    >
      {/* First in the tab order, and under the controls that follow it. */}
      <TaskLink {...props} className="min-w-0 flex-[1_1_12rem] truncate" />
      <SelectBox task={task} className="-order-1 -mr-1.5 -ml-2" />
      {columns.includes("priority") && (
        <PriorityProperty task={task} className="-order-1 shrink-0" />
      )}
      {columns.includes("key") && (
        <span className="-order-1 min-w-16 shrink-0 text-xs text-muted @max-md:sr-only">
          {task.key ?? task.project}
        </span>
      )}
      {columns.includes("status") && <StatusProperty task={task} className="-order-1 shrink-0" />}
      <TaskMarks
        task={task}
        className="flex shrink-0 items-center gap-1 empty:hidden @max-4xl:*:data-parent:hidden @max-4xl:**:data-word:sr-only"
      />
      {task.archived && <Badge>{t("archived")}</Badge>}
      {columns.includes("labels") && (
        <LabelsProperty task={task} inRow className="max-w-1/3 shrink-0 @max-xl:hidden" />
      )}
      {columns.includes("estimate") && (
        <EstimateProperty
          task={task}
          className={clsx(
            "min-w-10",
            task.estimate === null ? "@max-4xl:hidden" : "@max-xl:hidden",
          )}
        />
      )}
      {columns.includes("due") && (
        <DueProperty
          task={task}
          className={clsx(
            "shrink-0 @xl:min-w-24 @xl:justify-end",
            task.due === null && "@max-xl:hidden",
          )}
        />
      )}
      {columns.includes("assignee") && <AssigneeProperty task={task} className="shrink-0" />}
      {addedColumns(columns).map((column) => (
        <div key={column} className="w-28 shrink-0">
          <AddedColumn task={task} column={column} />
        </div>
      ))}
      <MenuButton task={task} className="mr-0.5 @max-md:hidden" />
    </div>
  );
});
