import {
  addDays,
  type CalendarDate,
  type CycleDetail,
  type CycleProgress,
  lengthOf,
} from "@taskloom/shared";
import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useFormatter, useTranslations } from "use-intl";
import { create } from "zustand";
import type { ChartData, Series } from "@/features/charts/chart-data.ts";
import { Chart } from "@/features/charts/chart.tsx";
import { useDates } from "@/i18n/use-dates.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { Button } from "@/ui/button.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Countdown, ProgressBar } from "./cycle-progress.tsx";
import { useCycleWords } from "./use-cycles.ts";

type Unit = keyof CycleProgress;

/** Stays as it was set from one cycle to the next. Until then, a small screen is left to the tasks. */
const useDisplay = create<{ unit: Unit; open?: boolean }>(() => ({ unit: "tasks" }));
const hasRoom = () => matchMedia("(min-width: 48rem) and (min-height: 44rem)").matches;

const SERIES = [
  { key: "completed", mark: "area", color: "indigo", texture: "solid", q: "category:completed" },
  { key: "started", mark: "area", color: "yellow", texture: "stripes", q: "category:started" },
  { key: "scope", mark: "line", color: "gray", texture: "stripes", q: "-category:canceled" },
] as const satisfies (Omit<Series, "name"> & { q: string })[];

function BurnUp({ cycle, unit }: { cycle: CycleDetail; unit: Unit }) {
  const t = useTranslations("cycles");
  const { calendarDate } = useDates();
  const { number } = useNumbers();
  if (cycle.days.length === 0) {
    return (
      <p className="grid min-h-24 place-items-center rounded-lg border border-dashed p-4 text-center text-muted">
        {t("notStarted")}
      </p>
    );
  }
  const data: ChartData = {
    title: t("burnUp"),
    rowsName: t("day"),
    format: number,
    series: SERIES.map(({ q, ...series }) => ({
      ...series,
      name: t(`figures.${series.key}`),
      href: `?${new URLSearchParams({ q }).toString()}`,
    })),
    rows: Array.from({ length: lengthOf(cycle) }, (_, at) => ({
      label: calendarDate(addDays(cycle.startsOn, at)),
      values: cycle.days[at]?.[unit] ?? {},
    })),
  };
  return <Chart data={data} height={160} />;
}

/** A cycle's dates and progress above its tasks, and behind a button its figures and burn-up. */
export function CycleSummary({ cycle, day }: { cycle: CycleDetail; day: CalendarDate }) {
  const t = useTranslations("cycles");
  const format = useFormatter();
  const words = useCycleWords();
  const { number } = useNumbers();
  const { unit, open = hasRoom() } = useDisplay();
  const figures = cycle.progress[unit];

  return (
    <section aria-label={t("burnUp")} className="shrink-0 border-b">
      <div className="flex min-h-10 flex-wrap items-center gap-x-4 py-1 pr-2 pl-4 text-muted">
        <p className="flex-1 whitespace-nowrap">
          <span className="text-fg">{words.dates(cycle)}</span> ·{" "}
          <Countdown cycle={cycle} day={day} />
        </p>
        <p className="flex items-center gap-2 tabular-nums @max-lg:order-last @max-lg:w-full @max-lg:pr-2 @max-lg:pb-1">
          <ProgressBar figures={figures} className="w-24 @max-lg:flex-1" />
          {t(unit === "tasks" ? "done" : "points", figures)}
        </p>
        <Button
          variant="ghost"
          size="sm"
          aria-expanded={open}
          className="not-hover:bg-transparent!"
          onClick={() => useDisplay.setState({ open: !open })}
        >
          {t("burnUp")}
          <ChevronDown className={clsx("size-3.5", open && "rotate-180")} />
        </Button>
      </div>
      {open && (
        <div className="grid gap-x-8 gap-y-3 px-4 pt-1 pb-3 @2xl:grid-cols-[13rem_minmax(0,1fr)]">
          <div className="flex flex-col gap-2">
            <SegmentedControl
              label={t("unit")}
              options={(["tasks", "estimate"] as const).map((value) => ({
                value,
                label: t(`units.${value}`),
              }))}
              value={unit}
              onChange={(chosen) => useDisplay.setState({ unit: chosen })}
            />
            <dl className="flex @max-2xl:gap-6 @2xl:flex-col">
              {SERIES.toReversed().map(({ key }) => (
                <div
                  key={key}
                  className="flex justify-between @max-2xl:flex-col @2xl:items-baseline @2xl:py-1.5 @2xl:not-last:border-b"
                >
                  <dt className="text-muted">{t(`figures.${key}`)}</dt>
                  <dd className="flex items-baseline gap-2 text-base font-medium tabular-nums @2xl:flex-row-reverse">
                    {number(figures[key])}
                    {key !== "scope" && figures.scope > 0 && (
                      <span className="text-xs font-normal text-muted">
                        {format.number(figures[key] / figures.scope, { style: "percent" })}
                      </span>
                    )}
                  </dd>
                </div>
              ))}
            </dl>
            {cycle.completedAt !== null && <p className="text-xs text-muted">{t("kept")}</p>}
          </div>
          <BurnUp cycle={cycle} unit={unit} />
        </div>
      )}
    </section>
  );
}
