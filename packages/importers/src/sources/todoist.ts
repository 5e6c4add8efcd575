import { say } from "../messages.ts";
import type { DraftComment } from "../plan/draft.ts";
import type { Dialect, Role } from "../table/dialect.ts";
import { cellAt, columnNamed, type Row } from "../table/table.ts";
import { timestamp } from "../values/dates.ts";
import { excerpt } from "../values/lengths.ts";
import { squash } from "../values/words.ts";

const ROLES = new Map<string, Role>([
  // Once the rows that are no tasks are gone, this column holds each task's section.
  ["type", { target: "field", name: "Section", type: "select" }],
  ["content", { target: "title" }],
  ["date", { target: "due", name: "Date" }],
  ["deadline", { target: "field", name: "Deadline" }],
  ["priority", { target: "priority", own: true }],
  ["indent", { target: "parent", own: true }],
  ...["datelang", "deadlinelang", "timezone", "iscollapsed"].map((word): [string, Role] => [
    word,
    { target: "ignore" },
  ]),
]);

const PRIORITIES = ["urgent", "high", "medium"] as const;
const LABEL = /(?:^|\s)@(\S+)/g;

/** Todoist writes a person as `Ana (12345)`. */
const withoutId = (person: string | null | undefined): string | null =>
  person?.replace(/ ?\(\d+\)$/, "") || null;

export const todoist: Dialect = {
  format: "todoist",
  detect: (has) => has("type", "content") && (has("indent") || has("datelang")),
  roleOf: ({ word }) => ROLES.get(word),
  open(table, { warn }) {
    const read = (row: Row, word: string): string => cellAt(row, columnNamed(table, word)).text;
    const countOf = (row: Row, word: string): number =>
      Number.parseInt(read(row, word).normalize("NFKC"), 10);
    const typeAt = columnNamed(table, "type")?.positions[0] ?? 0;
    const rows: Row[] = [];
    const notes = new Map<number, DraftComment[]>();
    const parents = new Map<number, number | undefined>();
    let ancestors: { number: number; indent: number }[] = [];
    let [section, skipped] = ["", 0];

    for (const row of table.rows) {
      const [type, content] = [squash(read(row, "type")), read(row, "content")];
      const comments = notes.get(ancestors.at(-1)?.number ?? 0);
      if (type === "task") {
        const indent = countOf(row, "indent") || 1;
        ancestors = ancestors.filter((ancestor) => ancestor.indent < indent);
        parents.set(row.number, ancestors.at(-1)?.number);
        ancestors.push({ number: row.number, indent });
        notes.set(row.number, []);
        rows.push({ ...row, cells: row.cells.with(typeAt, section) });
      } else if (type === "section") {
        [section, ancestors] = [content, []];
      } else if (type === "note" && comments) {
        const author = withoutId(read(row, "author"));
        comments.push({ author, body: content, createdAt: timestamp(read(row, "date")) });
      } else if (type !== "meta") {
        skipped += 1;
        warn(
          row.number,
          type === "note" ? say.orphanNote(excerpt(content)) : say.unknownRowType(excerpt(type)),
        );
      }
    }

    return {
      rows,
      skipped,
      finish(draft, row) {
        const parentRow = parents.get(row.number);
        Object.assign(draft, {
          title: draft.title.replace(LABEL, "").trim() || draft.title,
          labels: Array.from(draft.title.matchAll(LABEL), ([, name = ""]) => name),
          // Priority 4 is what a task has when nobody has set one.
          priority: PRIORITIES[countOf(row, "priority") - 1] ?? "none",
          assignee: withoutId(draft.assignee),
          creator: withoutId(draft.creator),
          comments: notes.get(row.number) ?? [],
          parent: null,
          ...(parentRow !== undefined && { parentRow }),
        } satisfies Partial<typeof draft>);
      },
    };
  },
};
