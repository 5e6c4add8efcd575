import stringWidth from "string-width";
import { safeLine } from "./safe-text.ts";
import type { Line, Span } from "./terminal.ts";

/** One column of a table of `Row`. */
export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => Span;
  /** When room runs out, the lowest goes first. A column without one always stays. */
  readonly importance?: number;
}

const GAP = "  ";
/** The last column gets what the others leave, and they make way until it has this much. */
const ROOM_FOR_LAST = 24;
const WIDEST_OTHER = 24;

/** Lays `rows` out in lines no wider than `room`, counting a wide character as two. */
export function formatTable<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  room: number,
): Line[] {
  let shown = columns
    .map(({ title, cell, importance = Infinity }, index) => {
      const values = rows.map(cell).map((span) => ({ ...span, text: safeLine(span.text) }));
      const cells: Span[] = [{ text: title, style: "dim" }, ...values];
      const widest = widthOfAll(cells.map(({ text }) => text));
      const isLast = index === columns.length - 1;
      const width =
        room === Infinity ? widest : Math.min(widest, isLast ? ROOM_FOR_LAST : WIDEST_OTHER);
      return { cells, importance, width, isLast, isBlank: values.every(({ text }) => text === "") };
    })
    .filter(({ isBlank, isLast }) => isLast || !isBlank);

  const needed = (): number =>
    shown.reduce((sum, { width }) => sum + GAP.length + width, -GAP.length);
  for (const column of shown.toSorted((a, b) => a.importance - b.importance)) {
    if (needed() <= room || column.importance === Infinity) break;
    shown = shown.filter((each) => each !== column);
  }

  const spare = room - needed();
  return Array.from({ length: rows.length + 1 }, (_, line) =>
    shown.flatMap(({ cells, width, isLast }) => {
      const cell = cells[line] ?? { text: "" };
      const text = truncate(cell.text, isLast ? width + spare : width);
      return isLast ? [{ ...cell, text }] : [{ ...cell, text: pad(text, width) }, GAP];
    }),
  );
}

/** The width of the widest of `texts`. */
export function widthOfAll(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, stringWidth(text)), 0);
}

/** `text` with spaces after it, up to `width`. */
export function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - stringWidth(text)));
}

/** `text` cut to `width`, never inside an emoji or between a letter and its accent. */
function truncate(text: string, width: number): string {
  if (width === Infinity || stringWidth(text) <= width) return text;
  let [kept, used] = ["", 0];
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    used += stringWidth(segment);
    if (used >= width) break;
    kept += segment;
  }
  return `${kept}…`;
}
