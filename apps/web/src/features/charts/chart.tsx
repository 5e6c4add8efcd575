import clsx from "clsx";
import { ChartLine, Table2 } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { useTranslations } from "use-intl";
import { SegmentedControl } from "@/ui/segmented-control.tsx";
import { Skeleton } from "@/ui/skeleton.tsx";
import type { ChartData } from "./chart-data.ts";
import { ChartTable } from "./chart-table.tsx";
import { Swatch } from "./series-paint.tsx";

// Not `lazyModule`, which would fetch the library for someone who never draws a chart.
const Plot = lazy(async () => ({ default: (await import("./plot.tsx")).Plot }));

/** More bars than this are in the table alone. */
const MOST_BARS = 15;
const BAR_HEIGHT = 30;

/** Holds the place of a chart that is still loading. */
export function ChartSkeleton({ className }: { className: string }) {
  const t = useTranslations("ui");
  return (
    <div role="status" aria-label={t("loading")} className={className}>
      <Skeleton className="h-full" />
    </div>
  );
}

/** A chart with its legend, or the table behind it. A series is hidden by pressing its name. */
export function Chart({ data, height }: { data: ChartData; height: number }) {
  const t = useTranslations("charts");
  const [shape, setShape] = useState<"chart" | "table">("chart");
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const toggle = (key: string) =>
    setHidden(hidden.includes(key) ? hidden.filter((each) => each !== key) : [...hidden, key]);

  const rows = data.sideways ? data.rows.slice(0, MOST_BARS) : data.rows;
  const series = data.series.filter(({ key }) => !hidden.includes(key));
  const legend = shape === "chart" ? data.series.filter(({ mark }) => mark !== "listed") : [];
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <div className="flex items-start gap-2">
        <div className="-ml-1.5 flex flex-1 flex-wrap gap-x-1">
          {legend.map((each) => (
            <button
              key={each.key}
              type="button"
              aria-pressed={!hidden.includes(each.key)}
              onClick={() => toggle(each.key)}
              className={clsx(
                "flex h-7 items-center gap-1.5 rounded-md px-1.5 text-xs text-muted hover:bg-hover",
                hidden.includes(each.key) && "line-through *:opacity-30",
              )}
            >
              <Swatch series={each} />
              {each.name}
            </button>
          ))}
        </div>
        <SegmentedControl
          iconsOnly
          label={t("shape", { title: data.title })}
          options={[
            { value: "chart", label: t("chart"), icon: <ChartLine /> },
            { value: "table", label: t("table"), icon: <Table2 /> },
          ]}
          value={shape}
          onChange={setShape}
        />
      </div>
      <div
        style={{
          height: data.sideways ? Math.max(height, (rows.length + 1) * BAR_HEIGHT) : height,
        }}
      >
        {shape === "table" ? (
          <ChartTable {...data} />
        ) : (
          <Suspense fallback={<ChartSkeleton className="h-full" />}>
            <Plot {...data} rows={rows} series={series} />
          </Suspense>
        )}
      </div>
      {shape === "chart" && rows.length < data.rows.length && (
        <p className="text-xs text-muted">{t("more", { count: data.rows.length - rows.length })}</p>
      )}
    </div>
  );
}
