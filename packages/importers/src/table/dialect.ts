import type { ColumnTarget, FieldType, ImportFormat } from "@taskloom/shared";
import type { Draft, DraftComment } from "../plan/draft.ts";
import type { PlannedCycle } from "../plan/plan.ts";
import type { Session } from "../session.ts";
import type { Cell } from "../values/cell.ts";
import type { Column, Row, Table } from "./table.ts";

/** How a column is read. `own` is one that the dialect reads by itself, as what it is shown as. */
export interface Role {
  target: ColumnTarget;
  own?: boolean;
  /** The name and type of its custom field. */
  name?: string;
  type?: FieldType | undefined;
}

/** Reads a column of dates as moments. */
export type ReadInstants = (column: string, cells: readonly Cell[]) => (string | undefined)[];

/** What one tool's tables have of their own. All else is read as in any spreadsheet. */
export interface Dialect {
  format: ImportFormat;
  /** Whether a table whose headers are these words, as `squash` spells them, is this tool's. */
  detect: (has: (...words: string[]) => boolean) => boolean;
  roleOf?: (column: Column) => Role | undefined;
  /** Starts on one table. */
  open?: (table: Table, session: Session) => OpenDialect;
}

export interface OpenDialect {
  /** The rows that are tasks, if not all are. */
  rows?: Row[];
  skipped?: number;
  name?: string | undefined;
  /** Filled by `finish`. */
  cycles?: PlannedCycle[];
  markdown?: (text: string) => string;
  /** The comments of each task, from a column of them. */
  comments?: (column: string, cells: readonly Cell[], instants: ReadInstants) => DraftComment[][];
  /** Has the last word on a draft. */
  finish?: (draft: Draft, row: Row) => void;
}
