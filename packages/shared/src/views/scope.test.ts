import { expect, test } from "vitest";
import { vocabulary } from "../../test/vocabulary.ts";
import { inScope, TaskScope } from "./scope.ts";

const blank = {
  key: "ENG-1",
  formerKeys: ["OLD-7"],
  project: "ENG",
  title: "Fix authentication",
  status: "todo",
  priority: "none",
  assignee: null,
  labels: [],
  due: null,
  estimate: null,
  parent: null,
  parentId: null,
  fields: {},
  invalidFields: {},
  archived: false,
  trashedAt: null,
};
const verdict = (scope, task) => inScope(TaskScope.parse(scope), vocabulary)({ ...blank, ...task });

test.each([
  ["-assignee:me -due<today -fields.points>3 -label:bug", {}, "yes"],
  ["due<today or fields.points<3 or assignee:me", {}, "no"],
  ["assignee:李雷 status:待办", { assignee: "2" }, "yes"],
  ["priority<low priority:none", {}, "yes"],
  ["fields.points:none", { fields: { points: 0 } }, "no"],
  ["fields.points:none fields.points:invalid", { invalidFields: { points: "many" } }, "yes"],
  ["fields.severity:none", { fields: { severity: "none" } }, "no"],
  ['fields.severity:"none" fields.severity<minor', { fields: { severity: "none" } }, "yes"],
  ["fields.cost:12.5 fields.cost<13", { fields: { cost: 1250 } }, "yes"],
  ["due:today+1m", { due: "2026-02-28" }, "yes"],
  ["due:today-2w", { due: "2026-01-17" }, "yes"],
  ["", { archived: true }, "no"],
  ["archived:true", { archived: true }, "yes"],
  ["AUTH eng-1", {}, "yes"],
  ["old-7 key:OLD-7 parent:none -estimate<3", {}, "yes"],
  ["parent:eng-2", { parent: "ENG-2", parentId: "2" }, "yes"],
  ["parent:OLD-2", { parent: "ENG-2", parentId: "2" }, "unknown"],
  ["parent:OLD-2", {}, "no"],
  ["-auth", {}, "no"],
  ["crash", {}, "unknown"],
  ["-crash", {}, "unknown"],
  ["title:crash", {}, "no"],
  ["crash status:done", {}, "no"],
  ["crash or status:todo", {}, "yes"],
])("%s of %j is %s", (q, task, expected) => {
  expect(verdict({ q }, task)).toBe(expected);
});

test("today is the reader's own", () => {
  expect(verdict({ q: "due:today" }, { due: "2026-01-31" })).toBe("yes");
  expect(verdict({ q: "due:today", timeZone: "Asia/Shanghai" }, { due: "2026-02-01" })).toBe("yes");
});

test.each([
  ["Asia/Kolkata", "2026-03-12", "2026-03-11T18:30Z", "2026-03-12T18:30Z"],
  ["America/New_York", "2026-03-08", "2026-03-08T05:00Z", "2026-03-09T04:00Z"],
  // Here the clocks skip midnight itself, and later go back to just before it.
  ["America/Santiago", "2025-09-07", "2025-09-07T04:00Z", "2025-09-08T03:00Z"],
  ["America/Santiago", "2025-04-05", "2025-04-05T03:00Z", "2025-04-06T04:00Z"],
])("in %s, %s runs from %s to %s", (timeZone, day, start, end) => {
  const edges = [start, end].flatMap((time) => [Date.parse(time) - 1, Date.parse(time)]);
  expect(
    edges.map((time) =>
      verdict({ q: `created:${day}`, timeZone }, { createdAt: new Date(time).toISOString() }),
    ),
  ).toEqual(["no", "yes", "yes", "no"]);
});

test("a group narrows both sides of an or", () => {
  const scope = { q: "status:todo or label:bug", group: { by: "priority", value: "high" } };
  expect([{}, { priority: "high" }].map((task) => verdict(scope, task))).toEqual(["no", "yes"]);
});
