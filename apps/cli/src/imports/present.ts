import { pick } from "@taskloom/kit";
import type { ImportOutline, ImportReport, ImportWarning } from "@taskloom/shared";
import type { Line } from "../terminal/terminal.ts";

type Summary = Pick<
  ImportReport,
  "format" | "created" | "updated" | "unchanged" | "skipped" | "warnings"
>;

/** What `--json` prints, for an import and for a dry run. */
export function resultOf(summary: Summary): Summary {
  return pick(summary, ["format", "created", "updated", "unchanged", "skipped", "warnings"]);
}

/** An import's report. */
export function describeResult(report: ImportReport): Line[] {
  const { format, project, warnings } = report;
  return [
    ...warnings.map(describeWarning),
    `Imported ${format} into ${project}: ${counts(report)}.`,
  ];
}

/** How a file would be read, and what that would do. */
export function describeOutline(outline: ImportOutline): Line[] {
  const { format, encoding, project, columns, statuses, fields, people, warnings } = outline;
  const list = (title: string, lines: string[]): Line[] =>
    lines.length > 0 ? [[{ text: title, style: "bold" }], ...lines.map((line) => `  ${line}`)] : [];
  const mark = (isNew: boolean): string => (isNew ? " (new)" : "");
  return [
    `Format: ${format}${encoding ? `, ${encoding}` : ""}`,
    ...list(
      "Columns",
      columns.map(({ name, target, type }) => `${name} -> ${target}${type ? `:${type}` : ""}`),
    ),
    ...list(
      "Statuses",
      statuses.map(({ name, key, isNew }) => `${name} -> ${key}${mark(isNew)}`),
    ),
    ...list(
      "Fields",
      fields.map(({ name, type, isNew }) => `${name}: ${type}${mark(isNew)}`),
    ),
    ...list(
      "People",
      people.map(({ name, member }) => `${name} -> ${member?.ref ?? "no account"}`),
    ),
    ...warnings.map(describeWarning),
    `A dry run for ${project.key}${mark(project.isNew)}: ${counts(outline)}. Nothing was changed.`,
  ];
}

function counts({ created, updated, unchanged, skipped }: Summary): string {
  return `${created} created, ${updated} updated, ${unchanged} unchanged, ${skipped} skipped`;
}

function describeWarning({ row, message }: ImportWarning): Line {
  return [{ text: row === null ? "Warning: " : `Row ${row}: `, style: "yellow" }, message];
}
