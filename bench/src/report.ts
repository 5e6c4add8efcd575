import type { Figure } from "./measures/figure.ts";
import type { Results } from "./run.ts";
import type { Target } from "./targets.ts";

type Cell = string | number | undefined;

/** Three digits are more than two runs agree on. */
export const rounded = (value: number): string =>
  value.toLocaleString("en", { maximumSignificantDigits: 3 });

function table(head: string[], rows: Cell[][]): string {
  const texts = [head, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? rounded(cell) : (cell ?? ""))),
  );
  const widths = head.map((_, at) => Math.max(...texts.map((row) => row[at]?.length ?? 0)));
  const line = (row: string[]): string =>
    `| ${row.map((text, at) => text.padEnd(widths[at] ?? 0)).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  return texts.toSpliced(1, 0, rule).map(line).join("\n");
}

function figures(title: string, all: Record<string, Figure>): string {
  return table(
    [title, "Median, ms", "p95, ms", "A second", "× floor"],
    Object.entries(all).map(([name, { median, p95, perSecond, ratio }]) => [
      name,
      median,
      p95,
      perSecond,
      ratio,
    ]),
  );
}

/** The results as Markdown tables, which also read well in a terminal. */
export function report(results: Results, targets: readonly Target[]): string {
  const { cpu, cores, memoryGiB, node, postgres } = results.machine;
  const { warmStart, command, node: bareNode, typeCheck } = results.milliseconds;
  const { openSmall, openLarge, editPaint, cards, script } = results.browser;
  return [
    `${cores} cores of ${cpu}, ${memoryGiB} GiB, Node.js ${node}, PostgreSQL ${postgres}`,
    figures("Reads, one at a time", results.reads),
    figures("Writes, 16 connections", results.writes),
    figures("Events", results.events),
    table(
      ["In Chromium", "Median, ms", "p95, ms"],
      Object.entries({
        "Open a board of 100 tasks": openSmall,
        "Open a board of 100,000": openLarge,
        "Move a card, to its paint": editPaint,
      }).map(([name, { median, p95 }]) => [name, median, p95]),
    ),
    `One change rendered ${cards.rendered} of ${cards.shown} cards. ` +
      `The board's JavaScript is ${rounded(script.sent)} kB with Brotli, and ${rounded(script.gzip)} kB with gzip.`,
    table(
      ["Open streams", "Events missed", "Round trips an edit", "Memory after each round, MiB"],
      Array.from(
        Map.groupBy(results.streams, (run) => run.streams),
        ([streams, runs]) => [
          streams,
          runs.reduce((sum, run) => sum + run.missingEvents, 0),
          Math.max(...runs.map((run) => run.roundTripsPerEdit)),
          runs.map((run) => Math.round(run.residentMiB)).join(" "),
        ],
      ),
    ),
    table(
      ["Waiting for", "ms"],
      [
        ["A warm start", warmStart],
        ["taskloom task show", command],
        ["A Node.js that does nothing", bareNode],
        ["The type check, with no cache", typeCheck],
      ],
    ),
    table(
      ["At 100,000 tasks", "Measured", "Target", "Unit", "Met"],
      targets.map(({ name, value, most, unit, met }) => [
        name,
        value,
        most,
        unit,
        met ? "yes" : "NO",
      ]),
    ),
  ].join("\n\n");
}
