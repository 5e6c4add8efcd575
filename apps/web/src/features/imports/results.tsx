import { ImportCounts, type ImportWarning } from "@taskloom/shared";
import { useTranslations } from "use-intl";
import { useNumbers } from "@/i18n/use-numbers.ts";
import { Table } from "@/ui/table.tsx";
import { useFirst } from "./use-first.tsx";

/** How many entries an import has made, changed and left, or with `foreseen`, would. */
export function Counts({ counts, foreseen = false }: { counts: ImportCounts; foreseen?: boolean }) {
  const t = useTranslations("imports");
  const { number } = useNumbers();
  return (
    <dl className="grid grid-cols-2 gap-2 sm:grid-cols-4">
      {ImportCounts.keyof().options.map((outcome) => (
        <div key={outcome} className="rounded-lg border px-3 py-2">
          <dt className="text-xs text-muted">{t(`${foreseen ? "would" : "did"}.${outcome}`)}</dt>
          <dd className="text-lg font-semibold tabular-nums">{number(counts[outcome])}</dd>
        </div>
      ))}
    </dl>
  );
}

/** What is changed or left out, with the row of the file that each is about. */
export function Warnings({ warnings, first }: { warnings: ImportWarning[]; first: number }) {
  const t = useTranslations("imports.warnings");
  const [rows, more] = useFirst([...warnings.entries()], first);
  if (warnings.length === 0) return <p className="text-muted">{t("none")}</p>;
  return (
    <>
      <Table
        label={t("title")}
        rows={rows}
        getKey={([index]) => String(index)}
        columns={[
          {
            header: t("row"),
            className: "w-16 text-muted tabular-nums",
            cell: ([, { row }]) => row ?? t("file"),
          },
          { header: t("title"), className: "wrap-anywhere", cell: ([, { message }]) => message },
        ]}
      />
      {more}
    </>
  );
}
