"use client";

import { addDays, InsightInterval, type Project, type Trends } from "@taskloom/shared";
import { ChartColumn } from "lucide-react";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { ChartSkeleton } from "@/features/charts/chart.tsx";
import { useProjectDay } from "@/features/cycles/use-cycles.ts";
import { FilterBar } from "@/features/filters/filter-bar.tsx";
import { usableFilter } from "@/features/filters/usable-filter.ts";
import { useVocabulary } from "@/features/filters/use-vocabulary.ts";
import { ProjectCrumb } from "@/features/projects/project-crumb.tsx";
import { ProjectGate } from "@/features/projects/project-gate.tsx";
import { keys } from "@/features/sync/core/query-keys.ts";
import { useRecounting } from "@/features/sync/use-recounting.ts";
import { ViewNotices } from "@/features/views/view-notices.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { ErrorState } from "@/ui/error-state.tsx";
import { PageHeader } from "@/ui/page-header.tsx";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { BreakdownCard } from "./breakdown-card.tsx";
import { RangePicker } from "./range-picker.tsx";
import { TimeCard } from "./time-card.tsx";
import { FlowCard, ThroughputCard } from "./trend-cards.tsx";
import { useSettings } from "./use-settings.ts";
import { useTaskLinks } from "./use-task-links.ts";

/** These queries read every task of the page, so they follow changes at a slow pace. */
const PACE_MS = 5_000;
const GRID = "mx-auto grid w-full max-w-360 gap-4 p-4 @4xl:grid-cols-2";

const isBlank = ({ flow }: Trends) => Object.values(flow).every((count) => count === 0);

function Insights({ project }: { project?: Project }) {
  const t = useTranslations("insights");
  const [settings, change] = useSettings();
  const vocabulary = useVocabulary(project?.key);
  const { q, problem } = usableFilter(settings.q, vocabulary);
  const { timeZone } = project ?? vocabulary;
  const subject = { project: project?.key, q, timeZone };
  const links = useTaskLinks(subject);

  const today = useProjectDay({ timeZone });
  const { from, to, days, interval } = settings;
  const range = from && to ? { from, to } : { from: addDays(today, 1 - days), to: today };
  const {
    data: trends,
    error,
    refetch,
  } = trpc.insights.trends.useQuery(
    { ...subject, ...range, ...(interval && { interval }) },
    { trpc: { context: { batch: false } } },
  );
  useRecounting(keys.insights, PACE_MS);

  function body() {
    if (!trends && error) return <ErrorState title={t("failed")} error={error} onRetry={refetch} />;
    if (trends && isBlank(trends)) {
      return <EmptyState icon={<ChartColumn />} title={t("empty")} description={t("emptyHint")} />;
    }
    return (
      <div className={GRID}>
        {trends ? (
          <>
            <ThroughputCard trends={trends} links={links} />
            <TimeCard
              trends={trends}
              links={links}
              time={settings.time}
              onChange={(time) => change({ time })}
            />
            <FlowCard trends={trends} links={links} />
          </>
        ) : (
          [0, 1, 2].map((at) => <ChartSkeleton key={at} className="h-104" />)
        )}
        <BreakdownCard {...{ subject, range, vocabulary, settings }} onChange={change} />
        <p className="col-span-full text-xs text-muted">
          {t("zone", { zone: timeZone.replaceAll("_", " ") })}
        </p>
      </div>
    );
  }

  return (
    <div className="@container flex min-h-0 flex-1 flex-col">
      <PageHeader
        title={t("title")}
        tabTitle={project ? t("tabTitle", { project: project.name }) : t("title")}
        icon={project ? <ProjectCrumb project={project} /> : <ChartColumn />}
      />
      <div className="flex shrink-0 flex-wrap items-start gap-1.5 border-b py-1.5 pr-4 pl-2">
        <FilterBar
          vocabulary={vocabulary}
          value={settings.q}
          onChange={(text, how) => change({ q: text }, how)}
        />
        <div className="ml-auto flex flex-wrap items-center justify-end gap-2">
          <SegmentedControl<InsightInterval | "">
            label={t("interval")}
            options={InsightInterval.options.map((value) => ({
              value,
              label: t(`intervals.${value}`),
            }))}
            value={interval ?? trends?.interval ?? ""}
            onChange={(chosen) => change({ interval: chosen || null })}
          />
          <RangePicker range={range} days={from && to ? undefined : days} onChange={change} />
        </div>
      </div>
      <ViewNotices
        problem={problem}
        missing={[]}
        moreGroups={false}
        onRepair={() => change({ q })}
      />
      <div className="relative flex min-h-0 flex-1 flex-col overflow-y-auto">{body()}</div>
    </div>
  );
}

/** Charts of the project in the URL. */
export function ProjectInsights() {
  return <ProjectGate screen={Insights} />;
}

/** Charts of every project together, in the reader's own days. */
export function WorkspaceInsights() {
  return <Insights />;
}
