import type { Color } from "@taskloom/shared";

/** Tells a series from the others without its colour: the fill of a shape, or the dashes of a line. */
export type Texture = "solid" | "stripes" | "dots" | "grid" | "plain";

/** One quantity of a chart, and one column of its table. */
export interface Series {
  key: string;
  name: string;
  /** A series that is only `listed` is in the table and the tooltip, and is not drawn. */
  mark: "line" | "area" | "bar" | "listed";
  color: Color;
  texture: Texture;
  /** The tasks behind the whole series. */
  href?: string;
}

/** One place on a chart's axis, and one row of its table. */
export interface ChartRow {
  label: string;
  /** A shorter label, for the axis. */
  tick?: string;
  /** By the key of the series. */
  values: Record<string, number | undefined>;
  /** The tasks behind the row, and behind each of its values. */
  href?: string;
  hrefs?: Record<string, string>;
}

/** What a chart and its table are both made from. */
export interface ChartData {
  title: string;
  /** What the rows are, such as "Day". */
  rowsName: string;
  series: readonly Series[];
  rows: readonly ChartRow[];
  format: (value: number) => string;
  /** Whether the axis may have fractions. */
  fractions?: boolean;
  /** Lays the rows out downwards, each as one stacked bar. */
  sideways?: boolean;
}
