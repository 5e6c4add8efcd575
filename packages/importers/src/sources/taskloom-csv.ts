import { Comment, FieldType } from "@taskloom/shared";
import * as z from "zod";
import { attempt } from "@taskloom/kit";
import { say } from "../messages.ts";
import type { PlannedCycle } from "../plan/plan.ts";
import type { Dialect, Role } from "../table/dialect.ts";
import { cellAt, columnNamed, type Column, type Row } from "../table/table.ts";
import { unguard } from "../values/formulas.ts";
import { excerpt } from "../values/lengths.ts";
import { parseCycle, SoundRecurrence } from "../values/planning.ts";

/** The `Comments` cell of an export: JSON, since a comment may hold any separator. */
const CommentCell = z.array(
  Comment.pick({ id: true, author: true, createdAt: true, body: true }).partial({ id: true }),
);

function readJson<T>(schema: z.ZodType<T>, text: string): T | undefined {
  const json = attempt((): unknown => JSON.parse(text));
  return json.ok ? schema.safeParse(json.value).data : undefined;
}

function roleOf({ name, word }: Column): Role | undefined {
  if (word === "taskloomid") return { target: "id" };
  if (word === "project") return { target: "ignore" };
  if (word === "cycle" || word === "recurrence") return { target: "field", own: true };
  // A custom field is headed with its type, which also tells one called "Status" from the status.
  const [, field, written] = /^(.+) \[(\w+)\]$/.exec(name) ?? [];
  const type = FieldType.safeParse(written?.toLowerCase()).data;
  return field && type ? { target: "field", name: field, type } : undefined;
}

export const taskloomCsv: Dialect = {
  format: "taskloom",
  detect: (has) => has("taskloomid", "title"),
  roleOf,
  open(table, { choices, warn }) {
    const descriptionAt = columnNamed(table, "description")?.positions[0];
    // One that was given another target is read as that, and not here.
    const [cycleColumn, ruleColumn] = ["cycle", "recurrence"]
      .map((word) => columnNamed(table, word))
      .map((column) =>
        (choices.columns?.[column?.name ?? ""]?.target ?? "field") === "field" ? column : undefined,
      );
    const cycles: PlannedCycle[] = [];
    const numbers = new Map<string, number>();

    function cycleOf(text: string): number | undefined {
      const cycle = numbers.has(text) ? undefined : parseCycle(text);
      if (cycle) {
        // The tasks of several projects may each have a cycle 1.
        const taken = new Set(numbers.values());
        while (taken.has(cycle.number)) cycle.number += 1;
        numbers.set(text, cycle.number);
        cycles.push({ ...cycle, completedAt: null });
      }
      return numbers.get(text);
    }

    function valueAt<T>(row: Row, column: Column, read: (text: string) => T | undefined): T | null {
      const { text } = cellAt(row, column);
      const value = text === "" ? null : read(text);
      if (value === undefined) warn(row.number, say.leftOut(excerpt(text), column.name));
      return value ?? null;
    }

    return {
      cycles,
      comments: (_, cells) =>
        cells.map(
          ({ text }) =>
            readJson(CommentCell, text) ?? [{ author: null, body: text, createdAt: null }],
        ),
      finish(draft, row) {
        // Not trimmed, as other cells are: in Markdown, leading spaces are a code block.
        if (descriptionAt !== undefined && draft.description !== undefined) {
          draft.description = unguard(row.cells[descriptionAt] ?? "");
        }
        if (cycleColumn) draft.cycle = valueAt(row, cycleColumn, cycleOf);
        if (ruleColumn)
          draft.recurrence = valueAt(row, ruleColumn, (text) => readJson(SoundRecurrence, text));
      },
    };
  },
};
