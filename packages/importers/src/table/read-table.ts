import { memoize } from "@taskloom/kit";
import type { ImportColumn } from "@taskloom/shared";
import { say } from "../messages.ts";
import type { Draft, Extra, Reading } from "../plan/draft.ts";
import { canBeOptions } from "../plan/infer-type.ts";
import type { Session } from "../session.ts";
import { cellOf, type Cell } from "../values/cell.ts";
import { orderShownBy } from "../values/dates.ts";
import { excerpt, storable } from "../values/lengths.ts";
import { parseNumber } from "../values/numbers.ts";
import { isPlaceholder } from "../values/words.ts";
import { parseDate } from "../values/written-date.ts";
import type { Dialect, Role } from "./dialect.ts";
import { assignRoles } from "./roles.ts";
import { cellAt, textOf, type Column, type Row, type Table } from "./table.ts";
import { TARGETS } from "./targets.ts";

const EXAMPLES = 3;
const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|合计|总计)[:：]?$/i;
const DATED = ["due", "created", "updated", "completed"];

/** Reads a table a column at a time, since a column's values settle how each of them is read. */
export function readTable(table: Table, dialect: Dialect, session: Session): Reading {
  const { warn } = session;
  const roles = assignRoles(table, dialect, session);
  const open = dialect.open?.(table, session) ?? {};
  const titleColumn = [...roles].find(([, { target, own }]) => target === "title" && !own)?.[0];

  const candidates = open.rows ?? table.rows;
  const rows = candidates.filter((row) => {
    if (row === candidates.at(-1) && isTotal(row, titleColumn)) {
      warn(row.number, say.totalRow(textOf(row.cells)));
      return false;
    }
    const hasTitle = storable(cellAt(row, titleColumn).text).trim() !== "";
    if (!hasTitle) warn(row.number, say.noTitle(textOf(row.cells)));
    return hasTitle;
  });
  const cellsOf = (column: Column): Cell[] => rows.map((row) => cellAt(row, column));
  const drafts = rows.map((row): Draft => ({
    row: row.number,
    title: cellAt(row, titleColumn).all.join(" "),
    links: [],
    comments: [],
  }));

  // A tool writes every date of an export in one way, and numbers as programs do.
  const isTool = dialect.format !== "spreadsheet";
  const decimal = isTool || table.isWorkbook ? "point" : undefined;
  const sharedOrder = memoize(() => {
    const dated = [...roles].filter(([, { target }]) => DATED.includes(target));
    return orderShownBy(
      dated.flatMap(([column]) => cellsOf(column).map(({ text }) => parseDate(text))),
    );
  });
  const dateOrder = isTool ? sharedOrder : undefined;

  const extras: Extra[] = [];
  for (const [target, start] of Object.entries(TARGETS)) {
    for (const [column, role] of roles) {
      if (role.target !== target || role.own) continue;
      const [cells, name] = [cellsOf(column), role.name ?? column.name];
      const fill = start({ name, cells, session, dialect: open, isTool, decimal, dateOrder });
      const kept = say.asWritten(name);
      const unread = cells.map((cell, index) => {
        const draft = drafts[index];
        if (!draft || fill(draft, cell, index) || cell.text === "" || isPlaceholder(cell.text)) {
          return cellOf(cell.row, []);
        }
        warn(
          cell.row,
          (DATED.includes(target) ? say.notDate : say.notUnderstood)(excerpt(cell.text), kept),
        );
        return cell;
      });
      if (unread.some(({ text }) => text !== ""))
        extras.push({ name: kept, cells: unread, type: "text" });
    }
  }
  for (const [index, row] of rows.entries()) if (drafts[index]) open.finish?.(drafts[index], row);

  const columns: ImportColumn[] = [];
  for (const [column, role] of roles) {
    const { name } = column;
    const hasData = rows.some(({ cells }) => column.positions.some((at) => cells[at]?.trim()));
    const cells = hasData || role.target === "field" ? cellsOf(column) : [];
    const shown: ImportColumn = {
      name,
      target: role.target,
      type: null,
      examples: examplesOf(cells),
    };
    if (hasData) columns.push(shown);
    if (role.target === "field" && !role.own) {
      extras.push({ name: role.name ?? name, cells, type: typeOf(role, cells), column: shown });
    }
  }
  const ignored = columns.filter(({ target }) => target === "ignore").map(({ name }) => name);
  if (ignored.length > 0) warn(null, say.ignoredColumns(ignored));

  const skipped = (open.skipped ?? 0) + candidates.length - rows.length;
  const name = open.name ?? table.caption;
  const [{ format }, { cycles }] = [dialect, open];
  return { format, name, drafts, extras, columns, cycles, skipped, decimal, dateOrder };
}

/** A last row that sums the others up: its label, and then only numbers. */
function isTotal({ cells }: Row, title: Column | undefined): boolean {
  const [label = "", ...sums] = cells.map((cell) => cell.trim()).filter(Boolean);
  const hasOtherColumns = title !== undefined && cells.length > title.positions.length;
  return hasOtherColumns && TOTAL.test(label) && sums.every((sum) => parseNumber(sum));
}

function typeOf({ type }: Role, cells: readonly Cell[]): Extra["type"] {
  if (type !== "select") return type;
  const names = [...new Set(cells.flatMap(({ all }) => all))];
  return canBeOptions(names) && cells.every(({ all }) => all.length < 2) ? type : undefined;
}

function examplesOf(cells: readonly Cell[]): string[] {
  const examples = new Set<string>();
  for (const { text } of cells) {
    if (text !== "") examples.add(excerpt(text));
    if (examples.size === EXAMPLES) break;
  }
  return [...examples];
}
