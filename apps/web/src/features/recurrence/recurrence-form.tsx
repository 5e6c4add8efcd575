import {
  blankField,
  type CalendarDate,
  Frequency,
  LIMITS,
  nextDates,
  type Project,
  type Recurrence,
  RecurrenceBasis,
  RecurrenceInput,
  settleRecurrence,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useProjectDay } from "@/features/cycles/use-cycles.ts";
import { FieldInput } from "@/features/fields/field-input.tsx";
import { useForm } from "@/forms/use-form.ts";
import { useDates } from "@/i18n/use-dates.ts";
import { Button } from "@/ui/button.tsx";
import { Field } from "@/ui/field.tsx";
import { Input } from "@/ui/input.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Select } from "@/ui/select.tsx";
import { useRuleWords } from "./use-rule-words.ts";
import { WeekdayToggles } from "./weekday-toggles.tsx";

const DAYS = Array.from({ length: 31 }, (_, at) => ({ value: at + 1, label: String(at + 1) }));
const SHORTEST_MONTH = 28;
const PREVIEWED = 4;

/** A task's rule, and what its dates depend on. */
export interface RecurrenceProps {
  project: Pick<Project, "timeZone">;
  due: CalendarDate | null;
  value: Recurrence | null;
  onChange: (rule: Recurrence | null) => void;
}

function Preview({ rule, day }: { rule: Recurrence; day: CalendarDate }) {
  const t = useTranslations("recurrence");
  const words = useRuleWords();
  const { calendarDate } = useDates();
  const isScheduled = rule.basis === "schedule";
  const dates = nextDates(isScheduled ? rule : { ...rule, start: day }, PREVIEWED).map(
    calendarDate,
  );
  return (
    <>
      <p className="font-medium">{words.rule(rule)}</p>
      <p className="text-xs text-muted">
        {isScheduled
          ? t("next", { dates: dates.join(" · ") })
          : t("ifToday", { date: dates[0] ?? "" })}
      </p>
      {(rule.day ?? 0) > SHORTEST_MONTH && rule.frequency === "monthly" && (
        <p className="text-xs text-muted">{t("shortMonths")}</p>
      )}
    </>
  );
}

/** Sets how a task repeats. It says the rule in words, and its next dates, by the server's own rules. */
export function RecurrenceForm({ project, due, value, onChange }: RecurrenceProps) {
  const t = useTranslations("recurrence");
  const ui = useTranslations("ui");
  const day = useProjectDay(project);
  const settle = (input: RecurrenceInput) => settleRecurrence(input, { due, day });
  const form = useForm({
    schema: RecurrenceInput,
    initial: value ?? {
      frequency: "weekly",
      interval: 1,
      basis: "schedule",
      weekdays: [],
      day: null,
    },
    onSubmit: (input) => onChange(settle(input)),
  });
  const { frequency, basis = "schedule", interval = 1, start } = form.values;
  const input = RecurrenceInput.safeParse(form.values).data;
  const rule = input && settle(input);
  // The controls stay filled while the interval or the date is half typed.
  const shown = rule ?? settle({ ...form.values, interval: 1, start: undefined });

  /** Weekdays and the day of the month go back to those of the task's date. */
  function followDate() {
    form.setValue("weekdays", []);
    form.setValue("day", null);
  }

  return (
    <form {...form.props} className="flex flex-col gap-3 p-3">
      <div className="grid grid-cols-2 items-start gap-2">
        <Field label={t("every")} error={form.errors.interval}>
          <Input
            autoFocus
            name="interval"
            type="number"
            min={1}
            max={LIMITS.recurrenceInterval}
            defaultValue={value?.interval ?? 1}
            onFocus={(event) => event.target.select()}
            onChange={(event) => form.setValue("interval", Number(event.target.value))}
            onBlur={(event) => form.leave("interval", event)}
          />
        </Field>
        <Field label={t("unit")}>
          <Select
            options={Frequency.options.map((each) => ({
              value: each,
              label: t(`units.${each}`, { count: interval }),
            }))}
            value={frequency}
            onChange={(chosen) => {
              form.setValue("frequency", chosen);
              followDate();
            }}
          />
        </Field>
      </div>
      <SegmentedControl
        label={t("basis")}
        options={RecurrenceBasis.options.map((each) => ({
          value: each,
          label: t(`bases.${each}`),
        }))}
        value={basis}
        onChange={(chosen) => {
          form.setValue("basis", chosen);
          form.setValue("start", undefined);
          followDate();
        }}
      />
      {basis === "schedule" && (
        <>
          {frequency === "weekly" && (
            <WeekdayToggles
              value={shown.weekdays}
              onChange={(days) => form.setValue("weekdays", days)}
            />
          )}
          <div className="grid auto-cols-fr grid-flow-col items-start gap-2">
            {frequency === "monthly" && (
              <Field label={t("day")}>
                <Select
                  options={DAYS}
                  value={shown.day ?? 1}
                  onChange={(chosen) => form.setValue("day", chosen)}
                />
              </Field>
            )}
            <FieldInput
              {...form.field("start")}
              field={blankField({ key: "start", name: t("start"), type: "date" })}
              value={start ?? shown.start}
              error={form.errors.start}
              onChange={(date) => {
                form.setValue("start", typeof date === "string" ? date : "");
                if (frequency === "yearly") followDate();
              }}
            />
          </div>
        </>
      )}
      <div
        role="status"
        className="flex min-h-14 flex-col justify-center gap-0.5 rounded-md bg-hover px-2.5 py-2"
      >
        {rule && <Preview rule={rule} day={day} />}
      </div>
      <div className="flex gap-2">
        {value && (
          <Button variant="ghost" size="sm" onClick={() => onChange(null)}>
            {t("stop")}
          </Button>
        )}
        <Button type="submit" variant="primary" size="sm" className="ml-auto">
          {ui("save")}
        </Button>
      </div>
    </form>
  );
}
