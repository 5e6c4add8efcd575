import { colorFor, labelKey } from "@taskloom/shared";
import { useLookups } from "@/features/tasks/use-lookups.ts";
import { Badge } from "@/ui/badge.tsx";

/** A label on a task. One that the server has yet to make gets the colour it is going to have. */
export function LabelBadge({ name }: { name: string }) {
  const label = useLookups().label(name);
  return (
    <Badge color={label?.color ?? colorFor(labelKey(name))} className="max-w-40">
      {label?.name ?? name}
    </Badge>
  );
}
