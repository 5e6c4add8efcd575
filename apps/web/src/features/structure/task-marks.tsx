import { isOpen, type Task } from "@taskloom/shared";
import clsx from "clsx";
import { CornerLeftUp } from "lucide-react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { LinkIcon } from "./link-icon.tsx";

const PILL =
  "my-0.5 flex h-5 shrink-0 items-center gap-1 rounded-full border px-1.5 text-xs font-normal whitespace-nowrap";
const RING = { cx: 8, cy: 8, r: 6, strokeWidth: 2.5 };

/** How many sub-tasks are done, as a ring and in figures. */
export function Progress({ done, total }: Task["subtasks"]) {
  const t = useTranslations("structure");
  if (total === 0) return null;
  return (
    <span
      role="img"
      aria-label={t("progress", { done, total })}
      className={clsx(PILL, "text-muted tabular-nums")}
    >
      <svg viewBox="0 0 16 16" fill="none" className="size-3 -rotate-90">
        <circle {...RING} className="stroke-line-strong" />
        <circle
          {...RING}
          pathLength={total}
          strokeDasharray={`${done} ${total}`}
          className="stroke-accent-fg"
        />
      </svg>
      {done}/{total}
    </span>
  );
}

/** Says that an open task holds this one up. Once it is closed itself, that no longer matters. */
export function BlockedMark({ task }: { task: ShownTask }) {
  const t = useTranslations("structure");
  if (!task.blocked || !isOpen(task)) return null;
  return (
    <span className={clsx(PILL, "border-transparent bg-danger-soft text-danger-fg")}>
      <LinkIcon type="blocked_by" className="size-3" />
      <span data-word>{t("blocked")}</span>
    </span>
  );
}

/** What a row or card says of the tasks around its own. */
export function TaskMarks({ task, className }: { task: ShownTask; className: string }) {
  const t = useTranslations("structure");
  return (
    <span className={className}>
      <BlockedMark task={task} />
      <Progress {...task.subtasks} />
      {task.parent !== null && (
        <span
          role="img"
          aria-label={t("subtaskOf", { parent: task.parent })}
          className={clsx(PILL, "text-muted")}
          data-parent
        >
          <CornerLeftUp className="size-3" />
          {task.parent}
        </span>
      )}
    </span>
  );
}
