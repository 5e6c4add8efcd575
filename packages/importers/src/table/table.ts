import { isBlank, type Grid } from "../files/grid.ts";
import { say } from "../messages.ts";
import { unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import { cellOf, type Cell } from "../values/cell.ts";
import { unguard } from "../values/formulas.ts";
import { excerpt, storable } from "../values/lengths.ts";
import { squash } from "../values/words.ts";
import { findHeader } from "./header.ts";

/** A header, and every position that has it: Jira repeats one for each value. */
export interface Column {
  name: string;
  /** The name without its case, spacing or punctuation. */
  word: string;
  positions: number[];
}

export interface Row {
  number: number;
  cells: readonly string[];
}

/** The header of a grid, and the rows below it that hold something. */
export interface Table {
  columns: Column[];
  rows: Row[];
  /** The lone text above the header. */
  caption: string | null;
  isWorkbook: boolean;
}

/** Finds the table in a grid. */
export function toTable({ rows: all, isWorkbook, endsAbruptly }: Grid, { warn }: Session): Table {
  const { index } = findHeader(all);
  const header = (all[index] ?? []).map((name) =>
    storable(unguard(name)).trim().replace(/\s+/g, " "),
  );
  const numbered = all.map((cells, at) => ({ number: at + 1, cells }));
  const above = numbered.slice(0, index).filter(({ cells }) => !isBlank(cells));
  // Exports that were joined into one file repeat their header.
  const isHeader = ({ cells }: Row): boolean =>
    header.length > 1 &&
    cells.length === header.length &&
    cells.every((cell, at) => cell === all[index]?.[at]);
  const rows = numbered.slice(index + 1).filter((row) => !isBlank(row.cells) && !isHeader(row));

  const last = rows.at(-1);
  if (endsAbruptly && last?.number === all.length && rows.length > 1) {
    const isShort = ({ cells }: Row): boolean => cells.length <= last.cells.length;
    const othersAreWhole = last.cells.length < header.length && !rows.slice(0, -1).some(isShort);
    const widths = new Set(rows.slice(0, -1).map(({ cells }) => cells.length));
    if (othersAreWhole && widths.size === 1) throw unreadable(say.cutRow(last.number));
  }

  const [first, ...others] = above;
  const lone = first?.cells.filter((cell) => cell.trim() !== "");
  const caption = lone?.length === 1 ? (lone[0]?.trim() ?? null) : null;
  for (const { number, cells } of caption === null ? above : others) {
    warn(number, say.aboveHeader(textOf(cells)));
  }

  let width = header.length;
  for (const { number, cells } of rows) {
    if (cells.length <= header.length || isBlank(cells.slice(header.length))) continue;
    width = Math.max(width, cells.length);
    warn(number, say.pastHeader());
  }
  const columns = new Map<string, Column>();
  for (let position = 0; position < width; position += 1) {
    const name = header[position] || say.unnamed(letterOf(position));
    const column = columns.get(name.toLowerCase()) ?? { name, word: squash(name), positions: [] };
    columns.set(name.toLowerCase(), column);
    column.positions.push(position);
  }
  return { columns: [...columns.values()], rows, caption, isWorkbook };
}

/** A row's cell in a column, less the quote that guards a formula. */
export function cellAt({ number, cells }: Row, column: Column | undefined): Cell {
  return cellOf(
    number,
    column?.positions.map((position) => unguard(cells[position]?.trim() ?? "")) ?? [],
  );
}

/** The column that is called `word`, as `squash` spells it. */
export function columnNamed({ columns }: Table, word: string): Column | undefined {
  return columns.find((column) => column.word === word);
}

/** The start of a row, for a message. */
export function textOf(cells: readonly string[]): string {
  return excerpt(cells.filter((cell) => cell.trim() !== "").join(", "));
}

function letterOf(position: number): string {
  const last = String.fromCharCode(65 + (position % 26));
  return position < 26 ? last : letterOf(Math.floor(position / 26) - 1) + last;
}
