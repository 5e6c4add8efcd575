import type { Figure } from "./measures/figure.ts";
import type { Results } from "./run.ts";
import { LARGEST, SIZES } from "./seed/databases.ts";

/** A figure, and the most that it may be. */
export interface Target {
  name: string;
  value: number;
  most: number;
  unit: string;
  met: boolean;
}

/** The unit of the targets that are ratios to the floor. */
export const TIMES_FLOOR = "× floor";

/** Holds the results at the largest size against the targets. Of several kinds of request, the worst counts. */
export function targetsOf({ reads, writes, events, browser, streams, idleMiB }: Results): Target[] {
  const worst = (figures: Record<string, Figure>, kind: RegExp): number =>
    Math.max(
      ...Object.entries(figures)
        .filter(([name]) => kind.test(name) && name.endsWith(`@${LARGEST}`))
        .map(([, { ratio }]) => ratio),
    );
  const growth = (page: string): number =>
    (reads[`${page} @${LARGEST}`]?.median ?? NaN) / (reads[`${page} @${SIZES[0]}`]?.median ?? NaN);
  const missing = streams.reduce((sum, { missingEvents }) => sum + missingEvents, 0);

  const rows: [name: string, value: number, most: number, unit: string][] = [
    ["Create", worst(writes, /^Create/), 8, TIMES_FLOOR],
    ["Update", worst(writes, /^Update/), 8, TIMES_FLOOR],
    ["Page of 100 tasks", worst(reads, /page/), 6, TIMES_FLOOR],
    ["Search", worst(reads, /word/), 30, TIMES_FLOOR],
    ["Custom-field filter", worst(reads, /^Field/), 30, TIMES_FLOOR],
    ["Write to event", events["Write to event"]?.ratio ?? NaN, 20, TIMES_FLOOR],
    ["Page, against 1,000 tasks", Math.max(growth("First page"), growth("Deep page")), 1.5, "×"],
    ["Idle memory", idleMiB, 200, "MiB"],
    ["Events missed by 1,000 streams", missing, 0, ""],
    ["Opening the board, against 100 tasks", browser.openLarge.ratio, 1.5, "×"],
    ["An edit to its paint", browser.editPaint.ratio, 2, "frames"],
    ["Cards rendered for one change", browser.cards.rendered, 1, ""],
    ["The board's JavaScript", browser.script.sent, 300, "kB"],
  ];
  return rows.map(([name, value, most, unit]) => ({ name, value, most, unit, met: value <= most }));
}
