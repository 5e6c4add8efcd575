import { TaskSort, type Vocabulary } from "@taskloom/shared";
import { ArrowDown, ArrowUp } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { addedColumns } from "../rows/added-column.tsx";
import { useNames } from "../use-names.ts";
import type { ChangeView } from "../use-view.ts";
import { naturalOrder, type View } from "../view.ts";

/** Of an added column with its gap, in rem. */
const COLUMN_WIDTH = 7.375;

interface ColumnHeadersProps {
  vocabulary: Vocabulary;
  view: View;
  onChange: ChangeView;
  children: ReactNode;
}

/** Puts names above a list's added columns, if it has any. The two scroll sideways together. */
export function ColumnHeaders({ vocabulary, view, onChange, children }: ColumnHeadersProps) {
  const t = useTranslations("views");
  const nameOf = useNames(vocabulary);
  const columns = addedColumns(view.columns);
  if (view.layout !== "list" || columns.length === 0) return children;

  function header(column: (typeof columns)[number] | "title") {
    const sort = TaskSort.safeParse(column).data;
    const name = <span className="truncate">{nameOf(column)}</span>;
    if (!sort) return <span className="flex px-1">{name}</span>;
    const isSorted = view.sort === sort;
    const reversed = view.order === "asc" ? "desc" : "asc";
    const Arrow = view.order === "asc" ? ArrowUp : ArrowDown;
    return (
      <button
        type="button"
        title={t("sortBy", { field: nameOf(column) })}
        onClick={() => onChange({ sort, order: isSorted ? reversed : naturalOrder(sort) })}
        className="flex h-6 max-w-full items-center gap-1 rounded-md px-1 -outline-offset-1 hover:bg-hover hover:text-fg"
      >
        {name}
        {isSorted && (
          <Arrow role="img" aria-label={t(`display.${view.order}`)} className="size-3" />
        )}
      </button>
    );
  }

  return (
    <div className="flex min-h-0 flex-1 overflow-x-auto">
      <div
        className="flex flex-1 flex-col [--rest:41rem] *:[scrollbar-gutter:stable] @max-xl:[--rest:21rem]"
        style={{ minWidth: `calc(var(--rest) + ${columns.length * COLUMN_WIDTH}rem)` }}
      >
        <div
          role="group"
          aria-label={t("display.columns")}
          className="flex h-8 shrink-0 items-center gap-1.5 overflow-hidden border-b px-3 text-xs font-medium text-muted"
        >
          <div className="flex-1">{header("title")}</div>
          {columns.map((column) => (
            <div key={column} className="w-28 shrink-0">
              {header(column)}
            </div>
          ))}
          <div className="mr-0.5 w-6 shrink-0 @max-md:hidden" />
        </div>
        {children}
      </div>
    </div>
  );
}
