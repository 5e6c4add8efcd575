import { Comment, FieldType } from "@taskloom/shared";
import * as z from "zod";
import { attempt } from "@taskloom/kit";
import type { Dialect, Role } from "../table/dialect.ts";
import { columnNamed, type Column } from "../table/table.ts";
import { unguard } from "../values/formulas.ts";

/** The `Comments` cell of an export: JSON, since a comment may hold any separator. */
const CommentCell = z.array(Comment.pick({ author: true, createdAt: true, body: true }));

function roleOf({ name, word }: Column): Role | undefined {
  if (word === "taskloomid") return { target: "id" };
  if (word === "project") return { target: "ignore" };
  // A custom field is headed with its type, which also tells one called "Status" from the status.
  const [, field, written] = /^(.+) \[(\w+)\]$/.exec(name) ?? [];
  const type = FieldType.safeParse(written?.toLowerCase()).data;
  return field && type ? { target: "field", name: field, type } : undefined;
}

export const taskloomCsv: Dialect = {
  format: "taskloom",
  detect: (has) => has("taskloomid", "title"),
  roleOf,
  open(table) {
    const descriptionAt = columnNamed(table, "description")?.positions[0];
    return {
      comments: (_, cells) =>
        cells.map(({ text }) => {
          const json = attempt((): unknown => JSON.parse(text));
          const comments = CommentCell.safeParse(json.ok ? json.value : undefined).data;
          return comments ?? [{ author: null, body: text, createdAt: null }];
        }),
      finish(draft, { cells }) {
        // Not trimmed, as other cells are: in Markdown, leading spaces are a code block.
        if (descriptionAt !== undefined && draft.description !== undefined) {
          draft.description = unguard(cells[descriptionAt] ?? "");
        }
      },
    };
  },
};
