import clsx from "clsx";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";

/** The column that a table is ordered by. */
export interface Sort<Key extends string> {
  key: Key;
  direction: "asc" | "desc";
}

/** One column of a `Table`. */
export interface Column<Row, SortKey extends string = never> {
  header: string;
  /** For a column of buttons: the header is only read aloud. */
  hideHeader?: boolean;
  cell: (row: Row) => ReactNode;
  /** Makes the header a button that sorts by this key. */
  sortKey?: SortKey;
  /** Width and visibility, for the header and the cells alike. */
  className?: string;
}

interface TableProps<Row, SortKey extends string> {
  label: string;
  rows: readonly Row[];
  getKey: (row: Row) => string;
  columns: readonly Column<Row, SortKey>[];
  sort?: Sort<SortKey>;
  onSortChange?: (sort: Sort<SortKey>) => void;
}

/** A table of typed rows. The caller does the sorting, so it can be the server's. */
export function Table<Row, SortKey extends string = never>({
  label,
  rows,
  getKey,
  columns,
  sort,
  onSortChange,
}: TableProps<Row, SortKey>) {
  return (
    <table aria-label={label} className="w-full table-fixed">
      <thead>
        <tr className="border-b">
          {columns.map(({ header, hideHeader = false, sortKey: key, className }) => {
            const direction = sort?.key === key ? sort?.direction : undefined;
            return (
              <th
                key={header}
                scope="col"
                aria-sort={direction && (direction === "asc" ? "ascending" : "descending")}
                className={clsx(
                  "h-8 px-2 text-left text-xs font-medium text-muted first:pl-0 last:pr-0",
                  className,
                )}
              >
                {key === undefined ? (
                  <span className={clsx(hideHeader && "sr-only")}>{header}</span>
                ) : (
                  <button
                    type="button"
                    className="-mx-1 flex h-6 items-center gap-1 rounded px-1 hover:text-fg"
                    onClick={() =>
                      onSortChange?.({ key, direction: direction === "asc" ? "desc" : "asc" })
                    }
                  >
                    {header}
                    {direction === "asc" && <ArrowUp className="size-3" />}
                    {direction === "desc" && <ArrowDown className="size-3" />}
                  </button>
                )}
              </th>
            );
          })}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={getKey(row)} className="border-b">
            {columns.map(({ header, cell, className }) => (
              <td key={header} className={clsx("h-11 px-2 py-1.5 first:pl-0 last:pr-0", className)}>
                {cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
