import clsx from "clsx";
import type { ReactElement, ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { PROPERTY_KEYS } from "@/features/tasks/property-keys.ts";
import { useCan } from "@/features/workspaces/can.tsx";
import { RowButton } from "@/ui/tab-stop.tsx";

/**
 * Keeps a control out of sight until its row is pointed at or focused. `isolate` keeps it a stacking
 * context when it is opaque too, so that showing it needs no layout.
 */
export const ON_HOVER =
  "isolate opacity-0 group-hover/row:opacity-100 group-focus-within/row:opacity-100 aria-expanded:opacity-100";

interface PropertyControlProps {
  property: keyof typeof PROPERTY_KEYS;
  /** The value in words, unless the children already say it. */
  value: string | undefined;
  /** There is no value, only a way to set one. */
  unset?: boolean;
  className?: string | undefined;
  picker: (trigger: ReactElement) => ReactNode;
  children: ReactNode;
}

/** One value of a task: a button that opens its picker or, for a viewer, only the value. */
export function PropertyControl(props: PropertyControlProps) {
  const { property, value, unset = false, className, picker, children } = props;
  const t = useTranslations("tasks");
  const editable = useCan("task.write");
  const label = value && t("property", { name: t(property), value });
  const box = clsx("flex h-6 min-w-6 items-center justify-center gap-1 rounded-md", className);

  if (!editable) {
    return (
      !unset && (
        <span role={label && "img"} aria-label={label} className={box}>
          {children}
        </span>
      )
    );
  }
  return picker(
    <RowButton
      aria-label={label}
      title={label}
      data-property={property}
      className={clsx(
        box,
        "relative -outline-offset-1 hover:bg-selected aria-expanded:bg-selected",
        unset && [ON_HOVER, "text-faint pointer-coarse:hidden"],
      )}
    >
      {children}
    </RowButton>,
  );
}
