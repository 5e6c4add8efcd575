import { useId } from "react";
import type { Series, Texture } from "./chart-data.ts";

const DASHES: Partial<Record<Texture, string>> = { stripes: "6 4", dots: "1 5" };

const MOTIFS: Partial<Record<Texture, string>> = {
  stripes: "M-1 1 1-1M0 6 6 0M5 7 7 5",
  dots: "M2.8 3h.4",
  grid: "M0 3h6M3 0v6",
};

/** The colour of a series, in whichever theme is on. */
export const colorOf = ({ color }: Series): string => `var(--color-${color})`;

/** How the line of a series is drawn. */
export function strokeOf(series: Series) {
  return {
    stroke: colorOf(series),
    strokeWidth: 2,
    strokeLinecap: "round",
    strokeDasharray: DASHES[series.texture] ?? "none",
  } as const;
}

/** Defines the fill of a series, for `url(#id)` to name. */
export function SeriesPattern({ id, series }: { id: string; series: Series }) {
  const { texture } = series;
  return (
    <pattern id={id} width={6} height={6} patternUnits="userSpaceOnUse">
      <rect
        width={6}
        height={6}
        fill={colorOf(series)}
        opacity={texture === "solid" ? 0.7 : 0.14}
      />
      <path
        d={MOTIFS[texture]}
        stroke={colorOf(series)}
        strokeWidth={texture === "dots" ? 1.6 : 1}
        strokeLinecap="round"
        opacity={0.7}
      />
    </pattern>
  );
}

/** A sample of a series, for a legend. */
export function Swatch({ series }: { series: Series }) {
  const id = useId();
  return (
    <svg aria-hidden width={18} height={12} className="shrink-0">
      {series.mark === "line" && <path d="M1 6h17" {...strokeOf(series)} />}
      {(series.mark === "area" || series.mark === "bar") && (
        <>
          <SeriesPattern id={id} series={series} />
          <rect
            x={0.5}
            y={0.5}
            width={17}
            height={11}
            rx={2}
            fill={`url(#${id})`}
            stroke={colorOf(series)}
          />
        </>
      )}
    </svg>
  );
}
