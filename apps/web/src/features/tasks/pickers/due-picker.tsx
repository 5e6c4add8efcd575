import type { CalendarDate } from "@taskloom/shared";
import { use, useState } from "react";
import { useTranslations } from "use-intl";
import { lazyModule } from "@/ui/lazy-module.ts";
import { Popover, PopupHost } from "@/ui/popover.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { keepTyping } from "@/ui/type-ahead.ts";

const useChoices = lazyModule(() => import("./due-choices.tsx"));

interface DuePickerProps extends AnchoredProps {
  /** Undefined where tasks differ. */
  value: CalendarDate | null | undefined;
  onChange: (due: CalendarDate | null) => void;
}

/** Chooses a due date, or clears it. */
export function DuePicker({ value, onChange, ...popup }: DuePickerProps) {
  const t = useTranslations("tasks");
  const [ownOpen, setOwnOpen] = useState(false);
  const isHosted = use(PopupHost) !== undefined;
  // It opens once its content is there, so that the focus has somewhere to go.
  const choices = useChoices(isHosted || (popup.open ?? ownOpen));
  return (
    <Popover
      {...popup}
      open={choices !== undefined}
      onOpenChange={(open) => {
        if (open) keepTyping();
        setOwnOpen(open);
        popup.onOpenChange?.(open);
      }}
      label={t("due")}
      className="w-64"
    >
      {(close) =>
        choices && (
          <choices.DueChoices
            value={value}
            onPick={(date) => {
              onChange(date);
              close();
            }}
          />
        )
      }
    </Popover>
  );
}
