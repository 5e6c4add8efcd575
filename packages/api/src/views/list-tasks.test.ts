import {
  compareTasks,
  inScope,
  isOverdue,
  OPEN_CATEGORIES,
  Priority,
  StatusCategory,
  TaskGrouping,
  TaskScope,
  TaskSort,
} from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { trpc, email } = team.owner;
await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });

const days = ["2026-03-11", "2026-03-12", "2026-03-13"];
const values = {
  project: fc.constantFrom("ENG", "OPS"),
  status: fc.constantFrom("backlog", "todo", "in_progress", "done", "canceled"),
  priority: fc.constantFrom(...Priority.options),
  assignee: fc.constantFrom(email, (await team.add("editor")).email, null),
  archived: fc.constantFrom(false, false, false, true),
};
const inputs = fc.record({
  ...values,
  title: fc.constantFrom(
    "apple",
    "Äpfel",
    "Zebra",
    "zebra",
    "登录",
    "😀",
    "\ue000",
    "a b",
    "a-b",
    "10",
    "9",
  ),
  labels: fc.subarray(["bug", "UI", "docs"]),
  due: fc.constantFrom(...days, null),
  rank: fc.constantFrom("Zz", "a0", "a0V", "a0v", "a1"),
});
const all = [];
for (const [index, input] of (await fc.sample(inputs, { seed: 1, numRuns: 60 })).entries()) {
  const made = await team.task(input);
  all.push(index % 6 === 0 ? await trpc.tasks.delete.mutate({ task: made.id }) : made);
}

const anyOf = (field, value) =>
  fc.record({ field: fc.constant(field), in: fc.array(value, { maxLength: 4 }) });
const day = fc.constantFrom(...days);
const condition = fc.oneof(
  ...Object.entries(values).map(([field, value]) => anyOf(field, value)),
  anyOf("category", fc.constantFrom(...StatusCategory.options)),
  anyOf("label", fc.constantFrom("BUG", "ui", "unknown", null)),
  fc.record({
    field: fc.constant("due"),
    within: fc.option(fc.record({ from: day, to: day }, { requiredKeys: [] })),
  }),
);
const scopes = fc.record(
  {
    project: values.project,
    filter: fc.array(condition, { maxLength: 2 }),
    archived: fc.boolean(),
    trashed: values.archived,
  },
  { requiredKeys: [] },
);
const within = (scope) => all.filter((task) => inScope(task, TaskScope.parse(scope)));

test("pages hold the tasks that the browser's rules choose, in the same order", async () => {
  const orders = fc.record({
    sort: fc.constantFrom(...TaskSort.options),
    order: fc.constantFrom("asc", "desc"),
  });
  await fc.assert(
    fc.asyncProperty(
      scopes,
      orders,
      fc.integer({ min: 3, max: 20 }),
      async (scope, order, limit) => {
        const keys = [];
        let cursor;
        do {
          const page = await trpc.tasks.list.query({ ...scope, ...order, limit, cursor });
          keys.push(...page.items.map(({ key }) => key));
          cursor = page.nextCursor;
        } while (cursor);
        expect(keys).toEqual(
          within(scope)
            .sort(compareTasks(order))
            .map(({ key }) => key),
        );
      },
    ),
    { seed: 2, numRuns: 120 },
  );
});

test("counts agree with the tasks", async () => {
  await fc.assert(
    fc.asyncProperty(scopes, fc.constantFrom(...TaskGrouping.options), async (scope, groupBy) => {
      const tasks = within(scope);
      const { groups, ...counts } = await trpc.tasks.count.query({
        ...scope,
        groupBy,
        today: days[1],
      });
      expect(counts).toMatchObject({
        total: tasks.length,
        open: tasks.filter((task) => OPEN_CATEGORIES.includes(task.statusCategory)).length,
        done: tasks.filter((task) => task.statusCategory === "completed").length,
        overdue: tasks.filter((task) => isOverdue(task, days[1])).length,
      });
      const valuesOf = (task) =>
        ({
          ...task,
          category: task.statusCategory,
          label: task.labels.length ? task.labels : null,
        })[groupBy];
      expect(groups.flatMap(({ value, count }) => Array(count).fill(value)).sort()).toEqual(
        tasks.flatMap(valuesOf).sort(),
      );
    }),
    { seed: 3, numRuns: 60 },
  );
});

test("a page names the last event that it reflects", async () => {
  expect((await trpc.tasks.list.query({ limit: 1 })).seq).toBe((await team.events()).length);
});

test("a cursor of another order is refused", async () => {
  const { nextCursor: cursor } = await trpc.tasks.list.query({ limit: 1, sort: "title" });
  expect((await refusal(trpc.tasks.list.query({ cursor, sort: "due" }))).issues).toMatchObject([
    { path: ["cursor"] },
  ]);
});
