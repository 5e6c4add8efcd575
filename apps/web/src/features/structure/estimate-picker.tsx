import { useTranslations } from "use-intl";
import { Popover } from "@/ui/popover.tsx";
import type { AnchoredProps } from "@/ui/popups/use-anchored.ts";
import { usePopups } from "./use-popups.ts";

interface EstimatePickerProps extends AnchoredProps {
  /** Undefined for several tasks that differ. */
  value: number | null | undefined;
  onChange: (estimate: number | null) => void;
}

function Choices({ value, onChange }: EstimatePickerProps) {
  const popups = usePopups(true);
  return popups && <popups.EstimateChoices value={value} onPick={onChange} />;
}

/** Chooses an estimate, or clears it. */
export function EstimatePicker({ value, onChange, ...popup }: EstimatePickerProps) {
  const t = useTranslations("tasks");
  return (
    <Popover {...popup} label={t("estimate")} className="flex w-60 flex-col">
      {(close) => (
        <Choices
          value={value}
          onChange={(estimate) => {
            onChange(estimate);
            close();
          }}
        />
      )}
    </Popover>
  );
}
