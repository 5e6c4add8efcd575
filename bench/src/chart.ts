import { rounded } from "./report.ts";
import { TIMES_FLOOR, type Target } from "./targets.ts";

const [WIDTH, LEFT, TOP, ROW, PER_UNIT] = [720, 170, 48, 32, 15];

const STYLE = `
    text { font: 13px system-ui, sans-serif; fill: #24292f; dominant-baseline: middle }
    .paper { fill: #fff } .target { fill: #e4e4ea } .measured { fill: #5b5bd6 }
    @media (prefers-color-scheme: dark) {
      text { fill: #e6edf3 } .paper { fill: #0d1117 } .target { fill: #30363d } .measured { fill: #8b8bf5 }
    }`;

/** An SVG with a bar for each ratio to the floor, drawn over its target's. */
export function chart(targets: readonly Target[]): string {
  const ratios = targets.filter(({ unit }) => unit === TIMES_FLOOR);
  const rows = ratios.map(({ name, value, most }, index) => {
    const y = TOP + index * ROW;
    const bar = (kind: string, length: number): string =>
      `<rect class="${kind}" x="${LEFT}" y="${y - 9}" width="${Math.round(length * PER_UNIT)}" height="18" rx="3"/>`;
    const end = Math.round(LEFT + Math.max(value, most) * PER_UNIT + 8);
    return `
  <text x="${LEFT - 10}" y="${y}" text-anchor="end">${name}</text>
  ${bar("target", most)}
  ${bar("measured", value)}
  <text x="${end}" y="${y}">${rounded(value)} of ${most}</text>`;
  });
  const height = TOP + ratios.length * ROW;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}">
  <style>${STYLE}
  </style>
  <rect class="paper" width="100%" height="100%"/>
  <text x="12" y="18">Times the floor at 100,000 tasks. Shorter is better, and grey is the target.</text>${rows.join("")}
</svg>
`;
}
