import Link from "next/link";
import { useFormatter, useTranslations } from "use-intl";
import type { Series } from "@/features/charts/chart-data.ts";
import { Chart } from "@/features/charts/chart.tsx";
import { useTaskPanel } from "@/features/tasks/use-task-panel.ts";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Blank, Card, Figures } from "./card.tsx";
import type { TrendProps } from "./trend-cards.tsx";
import { usePeriodLabels } from "./use-series.ts";
import type { Settings } from "./use-settings.ts";

const SECONDS = { second: 1, minute: 60, hour: 3_600, day: 86_400 };
type Unit = keyof typeof SECONDS;

const unitFor = (seconds: number): Unit =>
  (["day", "hour", "minute"] as const).find((unit) => seconds >= 2 * SECONDS[unit]) ?? "second";

const LINES = [
  { key: "median", color: "indigo", texture: "solid" },
  { key: "p85", color: "teal", texture: "stripes" },
  { key: "p95", color: "orange", texture: "dots" },
] as const satisfies Partial<Series>[];

interface TimeCardProps extends TrendProps {
  time: Settings["time"];
  onChange: (time: Settings["time"]) => void;
}

/** How long the completed tasks took, and which took longest. */
export function TimeCard({ trends, links, time, onChange }: TimeCardProps) {
  const t = useTranslations("insights");
  const format = useFormatter();
  const labelsOf = usePeriodLabels();
  const { hrefOf } = useTaskPanel();
  const inUnit = (amount: number, unit: Unit) =>
    format.number(amount, { style: "unit", unit, unitDisplay: "narrow", maximumFractionDigits: 1 });
  const duration = (seconds: number) =>
    inUnit(seconds / SECONDS[unitFor(seconds)], unitFor(seconds));

  const whole = trends[time];
  // The axis has round numbers only if the values are in its unit.
  const unit = unitFor(whole?.p95 ?? 0);
  const rows = trends.periods.map((period) => {
    const times = period[time];
    const values = times ? LINES.map(({ key }) => [key, times[key] / SECONDS[unit]] as const) : [];
    const href = links.to(links.during("completed", period));
    return { ...labelsOf(period), values: Object.fromEntries(values), href };
  });

  return (
    <Card
      title={t(`times.${time}`)}
      hint={t(`timeHints.${time}`)}
      controls={
        <SegmentedControl
          label={t("measure")}
          options={(["cycleTime", "leadTime"] as const).map((value) => ({
            value,
            label: t(`times.${value}`),
          }))}
          value={time}
          onChange={onChange}
        />
      }
    >
      {whole ? (
        <>
          <Figures items={LINES.map(({ key }) => [t(`figures.${key}`), duration(whole[key])])} />
          <Chart
            height={220}
            data={{
              title: t(`times.${time}`),
              rowsName: t(`intervals.${trends.interval}`),
              format: (amount) => inUnit(amount, unit),
              fractions: true,
              series: LINES.map((line) => ({
                ...line,
                mark: "line",
                name: t(`figures.${line.key}`),
              })),
              rows,
            }}
          />
        </>
      ) : (
        <Blank>{t(`noTimes.${time}`)}</Blank>
      )}
      {time === "cycleTime" && whole && (
        <details>
          <summary className="w-fit rounded-sm text-xs leading-6 text-muted select-none hover:text-fg">
            {t("slowest")}
          </summary>
          <ul>
            {trends.slowest.map((task) => (
              <li key={task.id}>
                <Link
                  href={hrefOf(task)}
                  prefetch={false}
                  scroll={false}
                  className="-mx-2 flex gap-2 rounded-md px-2 leading-7 hover:bg-hover"
                >
                  <span className="shrink-0 text-muted">{task.key}</span>
                  <span className="flex-1 truncate">{task.title}</span>
                  <span className="tabular-nums">{duration(task.cycleTime)}</span>
                </Link>
              </li>
            ))}
          </ul>
        </details>
      )}
    </Card>
  );
}
