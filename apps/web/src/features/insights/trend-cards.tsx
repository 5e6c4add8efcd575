import type { TrendPeriod, Trends } from "@taskloom/shared";
import Link from "next/link";
import { useFormatter, useTranslations } from "use-intl";
import { Chart } from "@/features/charts/chart.tsx";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { Card, Figures } from "./card.tsx";
import { useCategorySeries, usePeriodLabels } from "./use-series.ts";
import type { TaskLinks } from "./use-task-links.ts";

/** What each card of trends is drawn from. */
export interface TrendProps {
  trends: Trends;
  links: TaskLinks;
}

/** Created against completed. */
export function ThroughputCard({ trends, links }: TrendProps) {
  const t = useTranslations("insights");
  const format = useFormatter();
  const { number } = useNumbers();
  const labelsOf = usePeriodLabels();
  const hrefsOf = (period: TrendPeriod) => ({
    created: links.to(links.during("created", period)),
    completed: links.to(links.during("completed", period)),
  });
  const total = (name: "created" | "completed") => (
    <Link
      href={hrefsOf(trends)[name]}
      prefetch={false}
      className="inline-block min-w-6 rounded-sm hover:underline"
    >
      {number(trends[name])}
    </Link>
  );

  return (
    <Card title={t("throughput")} hint={labelsOf(trends).label}>
      <Figures
        items={[
          [t("created"), total("created")],
          [t("completed"), total("completed")],
          [
            t("net"),
            format.number(trends.created - trends.completed, { signDisplay: "exceptZero" }),
          ],
        ]}
      />
      <Chart
        height={220}
        data={{
          title: t("throughput"),
          rowsName: t(`intervals.${trends.interval}`),
          format: number,
          series: [
            { key: "created", name: t("created"), mark: "bar", color: "gray", texture: "plain" },
            {
              key: "completed",
              name: t("completed"),
              mark: "bar",
              color: "indigo",
              texture: "solid",
            },
          ],
          rows: trends.periods.map((period) => ({
            ...labelsOf(period),
            values: { created: period.created, completed: period.completed },
            hrefs: hrefsOf(period),
          })),
        }}
      />
    </Card>
  );
}

/** Tasks by category of status. No filter selects by the past, so a band leads to today's tasks. */
export function FlowCard({ trends, links }: TrendProps) {
  const t = useTranslations("insights");
  const { number } = useNumbers();
  const labelsOf = usePeriodLabels();
  const series = useCategorySeries("area");
  return (
    <Card title={t("flow")} hint={t("flowHint")}>
      <Chart
        height={280}
        data={{
          title: t("flow"),
          rowsName: t(`intervals.${trends.interval}`),
          format: number,
          series: series.map((each) => ({ ...each, href: links.to(`category:${each.key}`) })),
          rows: trends.periods.map(({ to, flow }) => ({
            ...labelsOf({ from: to, to }),
            values: flow,
          })),
        }}
      />
    </Card>
  );
}
