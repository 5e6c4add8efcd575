import { readFileSync } from "node:fs";

const page = readFileSync(new URL("../../../docs/limits.md", import.meta.url), "utf8");
const ROW = /^\| (.+?)(?: †)? +\| ([\d,]+)( MB)?.*\|$/gm;

/** The figure of each row of docs/limits.md, by its first cell. Sizes are in bytes. */
export const DOCUMENTED = new Map(
  Array.from(page.matchAll(ROW), ([, what, figure, isSize]) => [
    what,
    Number(figure.replaceAll(",", "")) * (isSize ? 2 ** 20 : 1),
  ]),
);

/** A limit as the manual states it. The test of the docs looks for a call that names each row. */
export function documented(what: string): number {
  const figure = DOCUMENTED.get(what);
  if (figure === undefined) throw new Error(`docs/limits.md has no row "${what}"`);
  return figure;
}
