import type { Dialect, Role } from "../table/dialect.ts";
import { cellAt, columnNamed } from "../table/table.ts";
import { categoryOf } from "../values/words.ts";

const ROLES = new Map<string, Role>([
  ["id", { target: "key" }],
  ...["team", "project", "projectmilestone", "cyclename"].map((word): [string, Role] => [
    word,
    { target: "field", type: "select" },
  ]),
  ...["uuid", "projectid", "projectmilestoneid", "timeinstatusminutes"].map(
    (word): [string, Role] => [word, { target: "ignore" }],
  ),
]);

/** A team names its own statuses, and these dates show what each means. */
const STAGES = [
  ["canceled", "canceled"],
  ["completed", "completed"],
] as const;

export const linear: Dialect = {
  format: "linear",
  detect: (has) => has("id", "team", "title", "status", "priority", "creator"),
  roleOf: ({ word }) => ROLES.get(word),
  open: (table) => ({
    name: table.rows[0] && cellAt(table.rows[0], columnNamed(table, "team")).text,
    finish({ status }, row) {
      if (!status?.name || categoryOf(status.name)) return;
      const reached = (word: string): boolean => cellAt(row, columnNamed(table, word)).text !== "";
      status.category =
        STAGES.find(([word]) => reached(word))?.[1] ?? (reached("started") ? "started" : undefined);
    },
  }),
};
