import clsx from "clsx";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { toggleSelected, useIsSelected } from "./selection-store.ts";

/** The box that selects a row or card by pointer. The keyboard has `x`. */
export function SelectBox({ task, className }: { task: ShownTask; className?: string }) {
  const t = useTranslations("actions.selection");
  const selected = useIsSelected(task.id);
  if (!useCan("task.write")) return null;
  return (
    <label className={clsx("relative flex size-6 shrink-0 items-center justify-center", className)}>
      <input
        type="checkbox"
        tabIndex={-1}
        aria-label={t("task", { task: task.key ?? task.title })}
        checked={selected}
        onChange={() => toggleSelected(task)}
        className="checkbox isolate size-3.5 opacity-0 group-hover/row:opacity-100 checked:opacity-100 pointer-coarse:opacity-100"
      />
    </label>
  );
}
