import { useRouter } from "next/navigation";
import { useId } from "react";
import { Area, Bar, CartesianGrid, ComposedChart, Line, Tooltip, XAxis, YAxis } from "recharts";
import type { ChartData, ChartRow, Series } from "./chart-data.ts";
import { colorOf, SeriesPattern, strokeOf, Swatch } from "./series-paint.tsx";

// The only module that imports the chart library. `Chart` loads it when one is first drawn.

const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: "var(--color-muted)", fontSize: 11 },
};
const SIDEWAYS_LABEL = { width: 128, letters: 16 };

/** Cuts a label to the room beside the bars. A Han character takes that of two letters. */
function shorten(label: string): string {
  let room = SIDEWAYS_LABEL.letters;
  const kept = Array.from(label).filter((char) => (room -= char > "\u2e7f" ? 2 : 1) >= 0);
  // The library would wrap at an ordinary space.
  return (room < 0 ? `${kept.join("").trimEnd()}…` : label).replaceAll(" ", "\u00a0");
}

function Reading({
  row,
  series,
  format,
}: Pick<ChartData, "series" | "format"> & { row: ChartRow }) {
  return (
    <div
      role="status"
      className="max-w-64 rounded-lg border bg-raised px-2.5 py-2 text-xs shadow-popup"
    >
      <p className="mb-1 truncate font-medium">{row.label}</p>
      {series.map((each) => {
        const value = row.values[each.key];
        return (
          <p key={each.key} className="flex items-center gap-2 leading-5">
            <Swatch series={each} />
            <span className="mr-3 flex-1 text-muted">{each.name}</span>
            <span className="tabular-nums">{value === undefined ? "–" : format(value)}</span>
          </p>
        );
      })}
    </div>
  );
}

/** Draws a chart that fills its parent. The arrow keys read it out, and a click leads to its tasks. */
export function Plot({
  title,
  series,
  rows,
  format,
  fractions = false,
  sideways = false,
}: ChartData) {
  const id = useId();
  const router = useRouter();

  function follow(href: string | undefined) {
    // A finger has no other way to ask for the figures. The table has the same links.
    if (href !== undefined && !matchMedia("(pointer: coarse)").matches) router.push(href);
  }

  function draw(each: Series) {
    const { key, mark } = each;
    const common = {
      dataKey: (row: ChartRow) => row.values[key],
      name: each.name,
      isAnimationActive: false,
    };
    const shape = { fill: `url(#${id}${key})`, fillOpacity: 1, stroke: colorOf(each) };
    // A line through one value, or values with gaps between them, would not show where they are.
    const known = rows.flatMap(({ values }, at) => (values[key] === undefined ? [] : at));
    const isSparse = known.length === 1 || known.some((at, index) => at !== index);
    const dot = { r: 2.5, fill: colorOf(each), strokeWidth: 0 };
    const points = { dot: isSparse && dot, activeDot: { ...dot, r: 3.5 } };

    if (mark === "line")
      return <Line key={key} {...common} {...strokeOf(each)} {...points} connectNulls />;
    if (mark === "area") {
      return (
        <Area
          key={key}
          {...common}
          {...shape}
          {...points}
          stackId="areas"
          strokeWidth={1.5}
          onClick={() => follow(each.href)}
        />
      );
    }
    return (
      mark === "bar" && (
        <Bar
          key={key}
          {...common}
          {...shape}
          {...(sideways && { stackId: "bars" })}
          maxBarSize={sideways ? 16 : 28}
          onClick={(_, at) => follow(rows[at]?.hrefs?.[key])}
        />
      )
    );
  }

  const tickOf = (at: number) => rows[at]?.tick ?? rows[at]?.label ?? "";
  const amounts = {
    ...AXIS,
    type: "number",
    allowDecimals: fractions,
    niceTicks: "snap125",
    tickFormatter: format,
  } as const;
  const hasBars = series.some(({ mark }) => mark === "bar");
  const leads = [...rows, ...series].some((each) => each.href ?? "hrefs" in each);
  return (
    <ComposedChart
      responsive
      aria-label={title}
      data={rows}
      layout={sideways ? "vertical" : "horizontal"}
      margin={{ top: 8, right: 12, bottom: 0, left: 0 }}
      barGap={1}
      barCategoryGap="18%"
      style={{ width: "100%", height: "100%", cursor: leads ? "pointer" : "default" }}
      // Only the drawing as a whole takes the focus, though a click gives it to a layer.
      className="[&_g]:outline-none"
      onClick={({ activeIndex }) => hasBars || follow(rows[Number(activeIndex ?? NaN)]?.href)}
    >
      <defs>
        {series.map((each) => (
          <SeriesPattern key={each.key} id={`${id}${each.key}`} series={each} />
        ))}
      </defs>
      <CartesianGrid stroke="var(--color-line)" horizontal={!sideways} vertical={sideways} />
      {sideways ? (
        <>
          <XAxis {...amounts} height={24} />
          <YAxis
            {...AXIS}
            type="category"
            interval={0}
            width={SIDEWAYS_LABEL.width}
            tickFormatter={(at: number) => shorten(tickOf(at))}
          />
        </>
      ) : (
        <>
          <XAxis
            {...AXIS}
            height={24}
            minTickGap={28}
            interval="preserveStartEnd"
            scale={hasBars ? "auto" : "point"}
            tickFormatter={tickOf}
          />
          <YAxis {...amounts} width="auto" />
        </>
      )}
      <Tooltip
        isAnimationActive={false}
        filterNull={false}
        cursor={{ stroke: "var(--color-line-strong)" }}
        wrapperStyle={{ zIndex: 10 }}
        content={({ active, activeIndex }) => {
          const row = active && rows[Number(activeIndex ?? NaN)];
          return row && <Reading row={row} series={series} format={format} />;
        }}
      />
      {series.map(draw)}
    </ComposedChart>
  );
}
