import { colorFor, labelKey } from "@taskloom/shared";
import clsx from "clsx";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Badge } from "@/ui/badge.tsx";

/** A label on a task. One that the server has yet to make gets the colour it is going to have. */
export function LabelBadge({ name, className }: { name: string; className?: string }) {
  const label = useLookups().label(name);
  return (
    <Badge color={label?.color ?? colorFor(labelKey(name))} className={clsx("max-w-40", className)}>
      {label?.name ?? name}
    </Badge>
  );
}
