import type { CalendarDate } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { Popover } from "@/ui/popover.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { DueChoices } from "./due-choices.tsx";

interface DuePickerProps extends AnchoredProps {
  /** Undefined where tasks differ. */
  value: CalendarDate | null | undefined;
  onChange: (due: CalendarDate | null) => void;
}

/** Chooses a due date, or clears it. */
export function DuePicker({ value, onChange, ...popup }: DuePickerProps) {
  const t = useTranslations("tasks");
  return (
    <Popover {...popup} label={t("due")} className="w-64">
      {(close) => (
        <DueChoices
          value={value}
          onPick={(date) => {
            onChange(date);
            close();
          }}
        />
      )}
    </Popover>
  );
}
