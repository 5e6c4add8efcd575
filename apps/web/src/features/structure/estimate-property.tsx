import clsx from "clsx";
import { Triangle } from "lucide-react";
import { useTranslations } from "use-intl";
import type { ShownTask } from "@/features/sync/shown-task.ts";
import { useCommands } from "@/features/sync/use-commands.ts";
import { PropertyControl } from "@/features/views/rows/property-control.tsx";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { EstimatePicker } from "./estimate-picker.tsx";

interface EstimatePropertyProps {
  task: ShownTask;
  className?: string;
}

/** A task's estimate on its row or card, edited in place. */
export function EstimateProperty({ task, className }: EstimatePropertyProps) {
  const t = useTranslations();
  const { number } = useNumbers();
  const { updateTask } = useCommands();
  const size = task.estimate;
  return (
    <PropertyControl
      property="estimate"
      className={clsx(
        "shrink-0 px-1 text-xs tabular-nums",
        size !== null && "text-muted",
        className,
      )}
      value={size === null ? t("tasks.noEstimate") : t("structure.estimate.points", { size })}
      unset={size === null}
      picker={(trigger) => (
        <EstimatePicker
          trigger={trigger}
          value={size}
          onChange={(estimate) => updateTask(task, { estimate })}
        />
      )}
    >
      <Triangle className="size-3" />
      {size !== null && number(size)}
    </PropertyControl>
  );
}
