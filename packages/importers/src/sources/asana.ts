import { say } from "../messages.ts";
import type { Dialect, Role } from "../table/dialect.ts";
import { cellAt, columnNamed } from "../table/table.ts";
import { splitList } from "../values/lists.ts";
import { categoryOf } from "../values/words.ts";

const ROLES = new Map<string, Role>([
  ["name", { target: "title" }],
  ["notes", { target: "description" }],
  ["sectioncolumn", { target: "status" }],
  ["projects", { target: "field", type: "multi_select" }],
  ["blockedbydependencies", { target: "blocked_by" }],
  ["blockingdependencies", { target: "blocks" }],
]);

export const asana: Dialect = {
  format: "asana",
  detect: (has) => has("taskid", "name") && (has("sectioncolumn") || has("completedat")),
  roleOf: ({ word }) => ROLES.get(word),
  open: (table, { warn }) => ({
    name: table.rows[0] && splitList(cellAt(table.rows[0], columnNamed(table, "projects")).text)[0],
    finish(draft) {
      const section = draft.status?.name;
      if (section === undefined) return;
      // In Asana a task is completed by its tick, in whatever section it stands.
      if (draft.completedAt && categoryOf(section) !== "completed") {
        draft.status = { category: "completed" };
        warn(null, say.doneLeavesSection());
      } else if (/^(untitled section|\(no section\))$/i.test(section)) {
        draft.status = { category: "unstarted" };
      }
    },
  }),
};
