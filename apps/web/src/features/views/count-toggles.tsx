import type { TaskCounts } from "@taskloom/shared";
import clsx from "clsx";
import { useTranslations } from "use-intl";
import { Skeleton } from "@/ui/skeleton.tsx";
import { Subset } from "./view.ts";

interface CountTogglesProps {
  counts: TaskCounts | undefined;
  value: Subset | null;
  onChange: (subset: Subset | null) => void;
}

/** How many tasks are open, done and overdue. Pressing a count shows only those. */
export function CountToggles({ counts, value, onChange }: CountTogglesProps) {
  const t = useTranslations("views");
  return (
    <div role="group" aria-label={t("counts.label")} className="flex min-w-0 overflow-x-auto">
      {Subset.options.map((subset) => (
        <button
          key={subset}
          type="button"
          aria-pressed={subset === value}
          onClick={() => onChange(subset === value ? null : subset)}
          className="flex h-7 shrink-0 items-center gap-1 rounded-md px-2 text-muted -outline-offset-2 hover:bg-hover aria-pressed:bg-accent-soft aria-pressed:text-accent-fg @max-lg:px-1.5 @max-lg:text-xs"
        >
          {counts ? (
            <span
              className={clsx(
                "font-medium tabular-nums",
                subset !== value &&
                  (subset === "overdue" && counts.overdue > 0 ? "text-danger-fg" : "text-fg"),
              )}
            >
              {t("count", { count: counts[subset] })}
            </span>
          ) : (
            <Skeleton className="h-3 w-4" />
          )}{" "}
          {t(`counts.${subset}`)}
        </button>
      ))}
    </div>
  );
}
