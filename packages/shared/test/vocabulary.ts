import { blankField } from "../src/fields/define.ts";

const field = (key: string, name: string, type, rules = {}) => ({
  ...blankField({ key, name, type }),
  ...rules,
});
const ana = { id: "1", name: "Ana Lima", email: "ana@example.com" };

/** A small workspace, late on the last day of January. */
export const vocabulary = {
  now: new Date("2026-01-31T20:00:00Z"),
  me: ana,
  people: [ana, { id: "2", name: "李雷", email: null }],
  labels: [{ name: "bug" }, { name: "needs review" }],
  projects: [
    {
      key: "ENG",
      name: "Engineering",
      statuses: [
        { key: "todo", name: "待办" },
        { key: "in_progress", name: "In progress" },
        { key: "done", name: "Done" },
      ],
      fields: [
        field("points", "Story points", "number"),
        field("cost", "Cost", "money", { currency: "EUR" }),
        field("severity", "严重程度", "select", {
          options: ["none", "minor", "major"].map((value) => ({ value, label: value })),
        }),
      ],
    },
  ],
};
