import clsx from "clsx";
import { TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";

/** The look of each button in a chip. */
export const CHIP_PART =
  "flex min-w-0 items-center gap-1.5 px-2 -outline-offset-1 hover:bg-hover aria-expanded:bg-hover";

interface ChipFrameProps {
  name: string;
  /** Why the chip is left out of the filter, if it is. */
  problem: string | undefined;
  onRemove: () => void;
  children: ReactNode;
}

/** One part of a filter: its name, its controls, and a button that drops it. */
export function ChipFrame({ name, problem, onRemove, children }: ChipFrameProps) {
  const t = useTranslations("filters");
  return (
    <li
      title={problem}
      className={clsx(
        "flex h-7 max-w-full divide-x overflow-hidden rounded-md border bg-raised text-xs",
        problem === undefined ? "border-line-strong" : "border-danger-fg",
      )}
    >
      <span className="flex max-w-40 shrink-0 items-center gap-1.5 px-2">
        {problem !== undefined && (
          <TriangleAlert role="img" aria-label={problem} className="size-3.5 text-danger-fg" />
        )}
        <span className="truncate">{name}</span>
      </span>
      {children}
      <button
        type="button"
        aria-label={t("remove", { field: name })}
        onClick={onRemove}
        className="flex w-6.5 shrink-0 items-center justify-center text-muted -outline-offset-1 hover:bg-hover hover:text-fg"
      >
        <X className="size-3.5" />
      </button>
    </li>
  );
}
