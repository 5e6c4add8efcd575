import {
  type Breakdown,
  BreakdownTasks,
  BuiltInBreakdown,
  type DayRange,
  filterFields,
  type GetBreakdown,
  LIMITS,
  type Vocabulary,
} from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { trpc } from "@/api/trpc.ts";
import { Chart, ChartSkeleton } from "@/features/charts/chart.tsx";
import { customNames } from "@/features/views/use-names.ts";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { ErrorState } from "@/ui/error-state.tsx";
import { Select } from "@/ui/select.tsx";
import { Blank, Card } from "./card.tsx";
import { useCategorySeries } from "./use-series.ts";
import type { ChangeSettings, Settings } from "./use-settings.ts";
import { type Subject, useTaskLinks } from "./use-task-links.ts";
import { useValueNames } from "./use-value-names.ts";

interface BarsProps {
  breakdown: Breakdown;
  by: GetBreakdown["by"];
  fieldName: string;
  vocabulary: Vocabulary;
  linkTo: (...filters: string[]) => string;
}

function Bars({ breakdown: { groups, moreGroups }, by, fieldName, vocabulary, linkTo }: BarsProps) {
  const t = useTranslations();
  const { number } = useNumbers();
  const nameOf = useValueNames(by, vocabulary);
  const categories = useCategorySeries("bar");
  if (groups.length === 0) return <Blank>{t("insights.noGroups")}</Blank>;

  const listed = { mark: "listed", color: "gray", texture: "plain" } as const;
  const isEstimated = groups.some(({ estimate }) => estimate > 0);
  return (
    <>
      <Chart
        height={280}
        data={{
          title: t("insights.breakdown"),
          rowsName: fieldName,
          format: number,
          sideways: true,
          series: [
            { ...listed, key: "tasks", name: t("insights.total") },
            ...categories,
            ...(isEstimated ? [{ ...listed, key: "estimate", name: t("tasks.estimate") }] : []),
          ],
          rows: groups.map(({ value, term, tasks, estimate, categories: counts }) => ({
            label: nameOf(value),
            values: { ...counts, tasks, estimate },
            href: linkTo(term),
            hrefs: Object.fromEntries(
              categories.map(({ key }) => [key, linkTo(term, `category:${key}`)]),
            ),
          })),
        }}
      />
      {moreGroups && (
        <p className="text-xs text-muted">
          {t("insights.moreGroups", { count: LIMITS.insightGroups })}
        </p>
      )}
    </>
  );
}

interface BreakdownCardProps {
  subject: Subject;
  range: DayRange;
  vocabulary: Vocabulary;
  settings: Settings;
  onChange: ChangeSettings;
}

/** Tasks by the value of any field, and within each by their category of status. */
export function BreakdownCard({
  subject,
  range,
  vocabulary,
  settings,
  onChange,
}: BreakdownCardProps) {
  const t = useTranslations("insights");
  const links = useTaskLinks(subject);
  const known = filterFields(vocabulary);
  const builtIn = BuiltInBreakdown.options.filter(
    (name) => name !== "project" || subject.project === undefined,
  );
  const fields = [...builtIn, ...customNames(vocabulary)].map((value) => ({
    value,
    label: known.find(({ name }) => name === value)?.label ?? value,
  }));
  // A link may outlive the field that it names.
  const { value: by = "assignee", label = "" } =
    fields.find(({ value }) => value === settings.by) ?? fields[0] ?? {};
  const { tasks } = settings;
  const { data, error, refetch } = trpc.insights.breakdown.useQuery(
    { ...subject, ...range, by, tasks },
    { trpc: { context: { batch: false } } },
  );
  const during = tasks === "all" ? [] : [links.during(tasks, range)];

  return (
    <Card
      title={t("breakdown")}
      controls={
        <div className="flex min-w-0 gap-2">
          <Select
            aria-label={t("by")}
            className="max-w-44 min-w-0"
            options={fields}
            value={by}
            onChange={(chosen) => onChange({ by: chosen })}
          />
          <Select
            aria-label={t("which")}
            className="min-w-0"
            options={BreakdownTasks.options.map((value) => ({ value, label: t(`tasks.${value}`) }))}
            value={tasks}
            onChange={(chosen) => onChange({ tasks: chosen })}
          />
        </div>
      }
    >
      {data ? (
        <Bars
          breakdown={data}
          fieldName={label}
          {...{ by, vocabulary }}
          linkTo={(...terms) => links.to(...during, ...terms)}
        />
      ) : error ? (
        <ErrorState title={t("failed")} error={error} onRetry={refetch} />
      ) : (
        <ChartSkeleton className="h-79" />
      )}
    </Card>
  );
}
