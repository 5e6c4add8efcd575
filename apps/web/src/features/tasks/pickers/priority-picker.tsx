import { Priority } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Picker } from "@/ui/picker.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { PriorityIcon } from "../priority-icon.tsx";

const HIGHEST_FIRST = Priority.options.toReversed();

interface PriorityPickerProps extends AnchoredProps {
  value: Priority | undefined;
  onChange: (priority: Priority) => void;
}

/** Chooses a priority. */
export function PriorityPicker(props: PriorityPickerProps) {
  const t = useTranslations("tasks");
  return (
    <Picker<Priority>
      {...props}
      label={t("priority")}
      items={HIGHEST_FIRST}
      getKey={(priority) => priority}
      getLabel={(priority) => t(`priorities.${priority}`)}
      getIcon={(priority) => <PriorityIcon priority={priority} />}
    />
  );
}
