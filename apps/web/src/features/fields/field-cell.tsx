import type { FieldRules, Task } from "@taskloom/shared";
import clsx from "clsx";
import { TriangleAlert } from "lucide-react";
import { useTranslations } from "use-intl";
import { viewOf } from "./registry.ts";
import { useFieldText } from "./use-field-text.ts";

interface FieldCellProps {
  field: FieldRules;
  task: Pick<Task, "fields" | "invalidFields">;
  /** With room for all of it, as in the task panel. */
  full?: boolean;
  className?: string;
}

/** A task's value for a field, compact and read-only; nothing if it has none. */
export function FieldCell({ field, task, full = false, className }: FieldCellProps) {
  const t = useTranslations();
  const textOf = useFieldText();
  const view = viewOf(field);
  const flagged = task.invalidFields[field.key];
  const value = flagged ?? task.fields[field.key];
  if (value === undefined) return null;

  const text = textOf(value, flagged === undefined ? field : undefined);
  const title = t("tasks.property", { name: field.name, value: text });
  return (
    <span
      title={flagged === undefined ? title : `${title}\n${t("fields.flagged.short")}`}
      className={clsx(
        "relative flex min-w-0 items-center gap-1.5 font-normal",
        full ? "py-1 text-fg *:wrap-anywhere *:whitespace-normal" : "text-xs text-muted",
        className,
      )}
    >
      <span className="sr-only">{t("tasks.property", { name: field.name, value: "" })}</span>
      {flagged !== undefined && (
        <TriangleAlert
          role="img"
          aria-label={t("fields.flagged.short")}
          className="size-3.5 text-orange"
        />
      )}
      {/* After a change of type, a row can be a moment behind its field. */}
      {flagged === undefined && view.holds(value) ? (
        <view.Cell field={field} value={value} text={text} full={full} href={view.href?.(value)} />
      ) : (
        <span className="truncate">{text}</span>
      )}
    </span>
  );
}
