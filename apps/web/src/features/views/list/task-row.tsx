import clsx from "clsx";
import { memo } from "react";
import { useTranslations } from "use-intl";
import { Badge } from "@/ui/badge.tsx";
import {
  AssigneeProperty,
  DueProperty,
  LabelsProperty,
  MenuButton,
  PriorityProperty,
  StatusProperty,
} from "../rows/properties.tsx";
import { openPickerByKey } from "../rows/property-control.tsx";
import { type TaskItemProps, TaskLink } from "../rows/task-link.tsx";

/** One task in a list. */
export const TaskRow = memo(function TaskRow(props: TaskItemProps) {
  const { task, current, tabbable } = props;
  const t = useTranslations("views");
  const property = { task, tabbable };
  return (
    <div
      onKeyDown={openPickerByKey}
      className={clsx(
        "group/row relative flex h-full items-center gap-1.5 px-3 -outline-offset-2 outline-accent-fg has-[a:focus-visible]:outline-2",
        current ? "bg-accent-soft" : "hover:bg-hover",
      )}
    >
      {/* First in the tab order, and under the controls that follow it. */}
      <TaskLink {...props} className="min-w-0 flex-1 truncate" />
      <PriorityProperty {...property} className="-order-1 shrink-0" />
      <span className="-order-1 min-w-16 shrink-0 text-xs text-muted @max-md:sr-only">
        {task.key ?? task.project}
      </span>
      <StatusProperty {...property} className="-order-1 shrink-0" />
      {task.archived && <Badge>{t("archived")}</Badge>}
      <LabelsProperty {...property} className="max-w-1/3 @max-xl:hidden" />
      <DueProperty
        {...property}
        className={clsx(
          "shrink-0 @xl:min-w-24 @xl:justify-end",
          task.due === null && "@max-xl:hidden",
        )}
      />
      <AssigneeProperty {...property} className="shrink-0" />
      <MenuButton {...property} className="mr-0.5 @max-md:hidden" />
    </div>
  );
});
