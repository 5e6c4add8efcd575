import { blankField, CalendarDate, type DayRange } from "@taskloom/shared";
import { CalendarRange, Check } from "lucide-react";
import { useTranslations } from "use-intl";
import * as z from "zod";
import { FieldInput } from "@/features/fields/field-input.tsx";
import { useForm } from "@/forms/use-form.ts";
import { Button } from "@/ui/button.tsx";
import { Popover } from "@/ui/popover.tsx";
import { usePeriodLabels } from "./use-series.ts";
import { type ChangeSettings, RECENT_DAYS } from "./use-settings.ts";

const Range = z.object({ from: CalendarDate, to: CalendarDate });

interface RangePickerProps {
  range: DayRange;
  /** How many days up to today the range is, if that is how it was chosen. */
  days: number | undefined;
  onChange: ChangeSettings;
}

function RangeChoices({ range, days, onChange }: RangePickerProps) {
  const t = useTranslations("insights");
  const form = useForm({
    schema: Range,
    initial: range,
    onSubmit: ({ from, to }) => onChange(from <= to ? { from, to } : { from: to, to: from }),
  });
  return (
    <>
      <div className="flex flex-col border-b p-1">
        {RECENT_DAYS.map((count) => (
          <button
            key={count}
            type="button"
            aria-pressed={count === days}
            onClick={() => onChange({ days: count, from: null, to: null })}
            className="popup-row justify-between hover:bg-selected focus-visible:bg-selected"
          >
            {t("lastDays", { count })}
            {count === days && <Check />}
          </button>
        ))}
      </div>
      <form {...form.props} className="flex flex-col gap-3 p-3">
        {(["from", "to"] as const).map((name) => (
          <FieldInput
            key={name}
            {...form.field(name)}
            field={blankField({ key: name, name: t(name), type: "date" })}
            error={form.errors[name]}
            onChange={(date) => form.setValue(name, typeof date === "string" ? date : "")}
          />
        ))}
        <Button type="submit" size="sm" className="self-end">
          {t("apply")}
        </Button>
      </form>
    </>
  );
}

/** Chooses the days that the charts are about. */
export function RangePicker({ range, days, onChange }: RangePickerProps) {
  const t = useTranslations();
  const dates = usePeriodLabels()(range).label;
  const value = days === undefined ? dates : t("insights.lastDays", { count: days });
  const name = t("insights.range");
  return (
    <Popover
      label={name}
      align="end"
      className="w-60"
      trigger={
        <Button size="sm" aria-label={t("tasks.property", { name, value })}>
          <CalendarRange className="text-muted" />
          {value}
        </Button>
      }
    >
      {(close) => (
        <RangeChoices
          range={range}
          days={days}
          onChange={(change) => {
            // The interval that suited the last range may be too fine for this one.
            onChange({ ...change, interval: null });
            close();
          }}
        />
      )}
    </Popover>
  );
}
