import { useTranslations } from "use-intl";
import { Popover } from "@/ui/popover.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { RecurrenceForm, type RecurrenceProps } from "./recurrence-form.tsx";

/** Chooses how a task repeats, or stops it. */
export function RecurrencePicker({
  project,
  due,
  value,
  onChange,
  ...popup
}: RecurrenceProps & AnchoredProps) {
  const t = useTranslations("tasks");
  return (
    <Popover {...popup} label={t("recurrence")} className="w-84">
      {(close) => (
        <RecurrenceForm
          {...{ project, due, value }}
          onChange={(rule) => {
            onChange(rule);
            close();
          }}
        />
      )}
    </Popover>
  );
}
