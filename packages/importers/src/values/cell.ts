/** One task's value in one column. */
export interface Cell {
  row: number;
  /** Trimmed. Where a header is repeated, its first value. */
  text: string;
  /** The values under each repeat of the header, less the empty ones. */
  all: readonly string[];
}

/** The cell of `row` that holds `values`. */
export function cellOf(row: number, values: readonly string[]): Cell {
  const all = values.map((value) => value.trim()).filter((value) => value !== "");
  return { row, text: all[0] ?? "", all };
}
