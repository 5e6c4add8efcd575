import { Weekday } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { firstWeekday } from "@/i18n/region.ts";
import { useRegion } from "@/i18n/use-region.ts";
import { useRuleWords } from "./use-rule-words.ts";

interface WeekdayTogglesProps {
  value: readonly Weekday[];
  onChange: (days: Weekday[]) => void;
}

/** Chooses days of the week, in the order of the reader's week. */
export function WeekdayToggles({ value, onChange }: WeekdayTogglesProps) {
  const t = useTranslations("recurrence");
  const { weekday } = useRuleWords();
  const first = firstWeekday(useRegion()) - 1;
  const week = [...Weekday.options.slice(first), ...Weekday.options.slice(0, first)];
  return (
    <div role="group" aria-label={t("weekdays")} className="grid grid-cols-7 gap-1">
      {week.map((day) => (
        <label
          key={day}
          className="relative grid h-8 place-items-center rounded-md border border-line-strong text-xs text-muted hover:bg-hover has-checked:border-accent has-checked:bg-accent has-checked:font-medium has-checked:text-white"
        >
          <input
            type="checkbox"
            aria-label={weekday(day, "long")}
            checked={value.includes(day)}
            onChange={() =>
              onChange(week.filter((each) => value.includes(each) !== (each === day)))
            }
            className="absolute -inset-px appearance-none rounded-[inherit]"
          />
          {weekday(day, "short")}
        </label>
      ))}
    </div>
  );
}
