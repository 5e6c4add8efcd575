import Link from "next/link";
import type { ChartData } from "./chart-data.ts";

const CELL = "h-8 border-b px-2 whitespace-nowrap first:pl-0 last:pr-0";

function Linked({ href, children }: { href: string | undefined; children: string }) {
  if (href === undefined) return children;
  return (
    <Link
      href={href}
      prefetch={false}
      className="inline-block min-w-6 rounded-sm leading-6 text-accent-fg -outline-offset-2 hover:underline"
    >
      {children}
    </Link>
  );
}

/** The figures of a chart, with links to the tasks behind them. It scrolls within its parent. */
export function ChartTable({ title, rowsName, series, rows, format }: ChartData) {
  const filled = rows.filter(({ values }) => Object.keys(values).length > 0);
  return (
    <div role="group" aria-label={title} tabIndex={0} className="h-full scroll-pt-8 overflow-auto">
      <table
        aria-label={title}
        className="w-full border-separate border-spacing-0 text-right tabular-nums"
      >
        <thead className="sticky top-0 bg-surface text-xs text-muted">
          <tr className="*:font-medium">
            <th scope="col" className={`${CELL} text-left`}>
              {rowsName}
            </th>
            {series.map(({ key, name, href }) => (
              <th key={key} scope="col" className={CELL}>
                <Linked href={href}>{name}</Linked>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {filled.map(({ label, href, values, hrefs }, at) => (
            <tr key={at}>
              <th
                scope="row"
                title={label}
                className={`${CELL} max-w-56 truncate text-left font-normal`}
              >
                <Linked href={href}>{label}</Linked>
              </th>
              {series.map(({ key }) => {
                const value = values[key];
                return (
                  <td key={key} className={`${CELL} ${value ? "" : "text-muted"}`}>
                    <Linked href={value ? hrefs?.[key] : undefined}>
                      {value === undefined ? "–" : format(value)}
                    </Linked>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
