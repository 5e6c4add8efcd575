import { type Recurrence, Weekday } from "@taskloom/shared";
import { useFormatter, useTranslations } from "use-intl";

/** A leap year that starts on a Monday, so it has every date and its first days are a week in order. */
const SAMPLE_YEAR = 2024;

interface RuleWords {
  rule: (rule: Recurrence) => string;
  weekday: (day: Weekday, width: "long" | "short" | "narrow") => string;
}

/** Says how a task repeats, such as "Every 2 weeks on Mon and Thu". */
export function useRuleWords(): RuleWords {
  const t = useTranslations("recurrence");
  const format = useFormatter();
  const weekday: RuleWords["weekday"] = (day, width) =>
    format.dateTime(Date.UTC(SAMPLE_YEAR, 0, Weekday.options.indexOf(day) + 1), {
      weekday: width,
      timeZone: "UTC",
    });

  function rule({ frequency, interval: count, basis, weekdays, day, start }: Recurrence): string {
    if (basis === "completion") {
      return t("completion", { count, unit: t(`units.${frequency}`, { count }) });
    }
    if (count === 1 && weekdays.join() === "mon,tue,wed,thu,fri") return t("workdays");
    const month = Number(start.slice(5, 7));
    const date = Math.min(
      Date.UTC(SAMPLE_YEAR, month - 1, day ?? 1),
      Date.UTC(SAMPLE_YEAR, month, 0),
    );
    return t(`schedule.${frequency}`, {
      count,
      day: day ?? 1,
      days: format.list(
        weekdays.map((each) => weekday(each, weekdays.length > 1 ? "short" : "long")),
      ),
      date: format.dateTime(date, { month: "long", day: "numeric", timeZone: "UTC" }),
    });
  }

  return { rule, weekday };
}
