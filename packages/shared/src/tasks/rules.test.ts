import * as fc from "fast-check";
import { expect, test } from "vitest";
import { applyPatch, diffTask, draftTask, isOverdue } from "./rules.ts";

const project = {
  key: "ENG",
  statuses: [
    { key: "ideas", category: "backlog" },
    { key: "next", category: "unstarted" },
    { key: "shipped", category: "completed" },
    { key: "verified", category: "completed" },
  ],
};
const now = new Date("2026-03-12T10:00:00Z");
const task = draftTask(
  { id: "1", title: "A", labels: ["bug"] },
  { project, now, creator: null },
).value;
const patched = (from, patch, at = now) => applyPatch(from, patch, { project, now: at }).value;

const names = fc.array(fc.constantFrom("bug", "BUG", "ui", "é", "e\u0301"));
const patches = fc.record(
  {
    title: fc.constantFrom("A", "B"),
    description: fc.constantFrom("", "Text", null),
    status: fc.constantFrom("ideas", "next", "shipped"),
    due: fc.constantFrom("2026-03-12", null),
    archived: fc.boolean(),
    fields: fc.dictionary(fc.constantFrom("a", "b"), fc.constantFrom(0, false, "x", ["x"], null)),
    labels: names,
    addLabels: names,
    removeLabels: names,
  },
  { requiredKeys: [] },
);

test("a new task starts in the first status that is to do", () => {
  expect(task).toMatchObject({ status: "next", priority: "none", description: "", version: 1 });
});

test("a patch applied twice changes no more than once, so an echo is harmless", async () => {
  await fc.assert(
    fc.property(patches, (patch) => {
      const once = patched(task, patch);
      expect(diffTask(once, patched(once, patch))).toBeNull();
    }),
    { seed: 1 },
  );
});

test("the values before an edit, applied as a patch, undo it", async () => {
  await fc.assert(
    fc.property(patches, (patch) => {
      const edited = patched(task, patch);
      expect(diffTask(task, patched(edited, diffTask(task, edited)?.before ?? {}))).toBeNull();
    }),
    { seed: 2 },
  );
});

test("labels added by two people both stay, once each", () => {
  const both = patched(patched(task, { addLabels: ["UI", "é"] }), {
    addLabels: ["Bug", "e\u0301", "api"],
  });
  expect(both.labels).toEqual(["api", "bug", "UI", "é"]);
});

test("the time of completion is that of entering the category", () => {
  const shipped = patched(task, { status: "shipped" });
  expect(patched(shipped, { status: "verified" }, new Date(0)).completedAt).toBe(now.toISOString());
  expect(patched(shipped, { status: "next" }).completedAt).toBeNull();
});

test("only open work is overdue, from the day after it is due", () => {
  const late = (statusCategory, due) => isOverdue({ statusCategory, due }, "2026-03-12");
  expect([
    late("started", "2026-03-11"),
    late("started", "2026-03-12"),
    late("canceled", "2026-03-11"),
    late("started", null),
  ]).toEqual([true, false, false, false]);
});
