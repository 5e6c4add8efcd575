import type { Grid } from "../files/grid.ts";
import { say } from "../messages.ts";
import type { Reading } from "../plan/draft.ts";
import { unreadable } from "../problem.ts";
import type { Session } from "../session.ts";
import type { Dialect } from "../table/dialect.ts";
import { readTable } from "../table/read-table.ts";
import { toTable } from "../table/table.ts";
import { asana } from "./asana.ts";
import { readGitHub } from "./github.ts";
import { jira } from "./jira.ts";
import { linear } from "./linear.ts";
import { taskloomCsv } from "./taskloom-csv.ts";
import { readTaskloom } from "./taskloom-json.ts";
import { todoist } from "./todoist.ts";
import { readTrello } from "./trello.ts";

const DIALECTS: readonly Dialect[] = [taskloomCsv, jira, todoist, asana, linear];
const spreadsheet: Dialect = { format: "spreadsheet", detect: () => true };

/** Each gives undefined for JSON that is not its own. */
const JSON_READERS = [readTaskloom, readTrello, readGitHub];

/** Reads cells as the export of whichever tool has their headers, or else as a team's own sheet. */
export function readGrid(grid: Grid, session: Session): Reading {
  const table = toTable(grid, session);
  const words = new Set(table.columns.map(({ word }) => word));
  const has = (...wanted: string[]): boolean => wanted.every((word) => words.has(word));
  return readTable(table, DIALECTS.find(({ detect }) => detect(has)) ?? spreadsheet, session);
}

/** Reads JSON as the export of whichever tool has its shape. */
export function readJson(json: unknown, session: Session): Reading {
  if (Array.isArray(json) && json.flat().length === 0) throw unreadable(say.noTasks());
  for (const read of JSON_READERS) {
    const reading = read(json, session);
    if (reading) return reading;
  }
  throw unreadable(say.unknownJson());
}
