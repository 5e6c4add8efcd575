import { TaskChanges } from "@taskloom/shared";
import { expect, test } from "vitest";
import { changesBetween } from "./changes.ts";

const shout = (value: string) => value.toUpperCase();
const wording = {
  status: shout,
  priority: shout,
  person: shout,
  date: shout,
  list: (names: string[]) => names.join("+"),
  fieldName: shout,
  fieldValue: (_key: string, value: unknown) => String(value),
};

test.each([
  [{ title: "a" }, { title: "b" }, [{ kind: "title", from: "a", to: "b" }]],
  [{ description: "a" }, { description: "" }, [{ kind: "description", from: "a", to: "" }]],
  [
    { status: "todo", rank: "a0" },
    { status: "done", rank: "a1" },
    [{ kind: "status", from: "TODO", to: "DONE" }],
  ],
  [{ priority: "none" }, { priority: "low" }, [{ kind: "prioritySet", to: "LOW" }]],
  [{ priority: "low" }, { priority: "none" }, [{ kind: "priorityCleared", from: "LOW" }]],
  [{ assignee: "ana" }, { assignee: "bo" }, [{ kind: "assigneeChanged", from: "ANA", to: "BO" }]],
  [{ due: "2026-03-12" }, { due: null }, [{ kind: "dueCleared", from: "2026-03-12" }]],
  [{ cycle: 2 }, { cycle: 3 }, [{ kind: "cycleChanged", from: "2", to: "3" }]],
  [{ archived: true }, { archived: false }, [{ kind: "unarchived" }]],
  [
    { labels: ["a", "b"] },
    { labels: ["b", "c", "d"] },
    [
      { kind: "labelsAdded", to: "c+d", count: 2 },
      { kind: "labelsRemoved", from: "a", count: 1 },
    ],
  ],
  [
    { fields: { points: null, billable: true, code: "A" } },
    { fields: { points: 0, billable: false, code: null } },
    [
      { kind: "fieldSet", field: "POINTS", to: "0" },
      { kind: "fieldChanged", field: "BILLABLE", from: "true", to: "false" },
      { kind: "fieldCleared", field: "CODE", from: "A" },
    ],
  ],
  [
    { fields: { points: null }, invalidFields: { points: "many" } },
    { fields: { points: 3 }, invalidFields: { points: null } },
    [{ kind: "fieldChanged", field: "POINTS", from: "many", to: "3" }],
  ],
  [
    { invalidFields: { points: "many" } },
    { invalidFields: { points: null } },
    [{ kind: "fieldCleared", field: "POINTS", from: "many" }],
  ],
  [{ rank: "a0" }, { rank: "a1" }, []],
])("%j becoming %j", (before, after, changes) => {
  expect(changesBetween(TaskChanges.parse(before), TaskChanges.parse(after), wording)).toEqual(
    changes,
  );
});
