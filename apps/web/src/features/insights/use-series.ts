import type { StatusCategory, TrendPeriod } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import type { ChartRow, Series } from "@/features/charts/chart-data.ts";
import { useDates } from "@/i18n/use-dates.ts";

/** From the bottom of a stack to its top. */
const CATEGORIES = [
  { key: "canceled", color: "red", texture: "grid" },
  { key: "completed", color: "indigo", texture: "solid" },
  { key: "started", color: "yellow", texture: "stripes" },
  { key: "unstarted", color: "teal", texture: "dots" },
  { key: "backlog", color: "gray", texture: "plain" },
] as const satisfies (Partial<Series> & { key: StatusCategory })[];

/** A series for each category of status. */
export function useCategorySeries(mark: Series["mark"]): Series[] {
  const t = useTranslations("views.categories");
  return CATEGORIES.map((category) => ({ ...category, mark, name: t(category.key) }));
}

/** What some days are called, and on an axis just the first of them. */
export function usePeriodLabels(): (
  period: Pick<TrendPeriod, "from" | "to">,
) => Required<Pick<ChartRow, "label" | "tick">> {
  const { calendarDate } = useDates();
  return ({ from, to }) => {
    const tick = calendarDate(from);
    return { tick, label: from === to ? tick : `${tick} – ${calendarDate(to)}` };
  };
}
