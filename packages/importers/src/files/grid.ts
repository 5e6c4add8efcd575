/** The cells of a CSV file or a sheet. The first is row 1, and blank rows are counted. */
export interface Grid {
  rows: string[][];
  /** A workbook stores its numbers with a point, however it shows them. */
  isWorkbook: boolean;
  /** A text file that does not end with a line break may have been cut off. */
  endsAbruptly: boolean;
}

/** Whether a row holds nothing. */
export function isBlank(cells: readonly string[]): boolean {
  return cells.every((cell) => cell.trim() === "");
}
