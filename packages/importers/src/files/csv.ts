import { attempt } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { CsvError, parse } from "csv-parse/sync";
import { say } from "../messages.ts";
import { tooLarge, unreadable } from "../problem.ts";
import { findHeader } from "../table/header.ts";
import type { Grid } from "./grid.ts";

const SEPARATORS = [",", ";", "\t", "|"];
/** Jira's header alone can be over 50,000 characters. */
const SAMPLE_CHARACTERS = 200_000;
const SAMPLE_ROWS = 100;

const lenient = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/** Splits text at whichever separator gives it a header. */
export function parseCsv(source: string): Grid {
  const whole = source.replace(/\r+\n?/g, (breaks) =>
    breaks.endsWith("\n") ? "\n" : "\n".repeat(breaks.length),
  );
  // Excel reads this line, and does not count it as a row.
  const declared = /^"?sep=(.)"?.{0,20}\n/i.exec(whole);
  const text = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? detectSeparator(text.slice(0, SAMPLE_CHARACTERS));

  try {
    // A title, a header and blank rows come on top of the tasks, whose number is checked later.
    const most = LIMITS.importRows * 2;
    const rows = parse(text, { ...lenient, delimiter, to: most + 1 });
    if (rows.length > most) throw tooLarge(say.tooManyRows(LIMITS.importRows));
    return { rows, isWorkbook: false, endsAbruptly: !text.endsWith("\n") };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(say.cutQuote(Number(error["records"]) + 1));
  }
}

function detectSeparator(sample: string): string {
  const scored = SEPARATORS.map((delimiter) => {
    const rows: string[][] = [];
    const keep = (row: string[]): null => (rows.push(row), null);
    // The sample may end inside quotes, and the rows before that are all that matter.
    attempt(() => parse(sample, { ...lenient, delimiter, to_line: SAMPLE_ROWS, on_record: keep }));
    const { index, known } = findHeader(rows);
    const width = rows[index]?.length ?? 0;
    const overflowing = rows.slice(index).filter((row) => row.length > width).length;
    return { delimiter, known, width, overflowing };
  });
  scored.sort((a, b) => b.known - a.known || b.width - a.width || a.overflowing - b.overflowing);
  return scored[0]?.delimiter ?? ",";
}
