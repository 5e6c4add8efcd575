import clsx from "clsx";
import { memo, type MouseEvent, useEffect, useRef } from "react";
import { useTranslations } from "use-intl";
import { SelectBox } from "@/features/selection/select-box.tsx";
import { useIsSelected } from "@/features/selection/selection-store.ts";
import { EstimateProperty } from "@/features/structure/estimate-property.tsx";
import { TaskMarks } from "@/features/structure/task-marks.tsx";
import { useCan } from "@/features/workspaces/can.tsx";
import { Badge } from "@/ui/badge.tsx";
import { addedColumns, CardProperty, hasValue } from "../rows/added-column.tsx";
import {
  AssigneeProperty,
  DueProperty,
  LabelsProperty,
  MenuButton,
  PriorityProperty,
  StatusProperty,
} from "../rows/properties.tsx";
import { type TaskItemProps, TaskLink } from "../rows/task-link.tsx";
import { useDragging } from "./use-dragging.ts";

interface TaskCardProps extends TaskItemProps {
  dragged: boolean;
  /** The id of the text that says how to move a card by keyboard. */
  hintId: string;
}

function isLongPress({ nativeEvent }: MouseEvent): boolean {
  return nativeEvent instanceof PointerEvent && nativeEvent.pointerType === "touch";
}

/** One task on a board. */
export const TaskCard = memo(function TaskCard({ dragged, hintId, ...link }: TaskCardProps) {
  const { task, columns, current } = link;
  const t = useTranslations("views");
  const editable = useCan("task.write");
  const slot = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);

  const dragging = useDragging(editable);
  useEffect(() => {
    if (card.current === null || slot.current === null) return;
    return dragging?.attachCard(card.current, slot.current, task.id);
  }, [dragging, task.id]);

  /** Someone is trying to drag the card, and must learn why if the code for that does not come. */
  function onPull() {
    if (editable && !dragging) useDragging.demand();
  }

  const added = addedColumns(columns).filter((column) => hasValue(task, column));
  const selected = useIsSelected(task.id);
  // After marks, the unseen button for a first label could wrap and leave an empty line.
  const hasRoomForLabels =
    task.labels.length > 0 || !(task.blocked || task.parent || task.subtasks.total);
  return (
    <div ref={slot} className="px-2 py-0.75">
      <div
        ref={card}
        data-task={task.id}
        onPointerLeave={({ buttons }) => buttons === 1 && onPull()}
        onContextMenu={(event) => {
          if (!isLongPress(event)) return;
          // It lifts the card, so it must not also open the link's menu.
          event.preventDefault();
          onPull();
        }}
        className={clsx(
          "group/row relative flex flex-col gap-0.5 rounded-lg border bg-raised px-2 py-1.5 shadow-card -outline-offset-1 outline-accent-fg select-none [-webkit-touch-callout:none] has-[a:focus-visible]:outline-2",
          current ? "border-accent-fg ring-3 ring-accent-soft" : "hover:border-line-strong",
          selected && "bg-linear-0 from-accent-soft to-accent-soft ring ring-accent-fg/50",
          dragged && "opacity-40",
        )}
      >
        {/* First in the tab order, and under the controls that follow it. */}
        <TaskLink
          {...link}
          describedBy={editable ? hintId : undefined}
          className="line-clamp-3 px-1 wrap-anywhere"
        />
        <div className="-order-1 flex items-center gap-0.5">
          {columns.includes("status") && <StatusProperty task={task} />}
          {columns.includes("key") && (
            <span className="truncate text-xs text-muted">{task.key ?? task.project}</span>
          )}
          <MenuButton task={task} className="ml-auto" />
          {columns.includes("due") && <DueProperty task={task} className="shrink-0" />}
          {columns.includes("assignee") && <AssigneeProperty task={task} />}
        </div>
        <div className="flex items-end gap-1">
          <div className="flex min-w-0 flex-wrap items-center gap-x-1">
            {columns.includes("priority") && <PriorityProperty task={task} className="shrink-0" />}
            {columns.includes("estimate") && task.estimate !== null && (
              <EstimateProperty task={task} />
            )}
            <TaskMarks task={task} className="contents" />
            {task.archived && <Badge className="shrink-0">{t("archived")}</Badge>}
            {columns.includes("labels") && hasRoomForLabels && (
              <LabelsProperty task={task} className="max-w-full" />
            )}
          </div>
          <SelectBox task={task} className="ml-auto" />
        </div>
        {added.length > 0 && (
          <div className="flex flex-wrap items-center gap-x-1">
            {added.map((column) => (
              <CardProperty key={column} task={task} column={column} />
            ))}
          </div>
        )}
      </div>
    </div>
  );
});
