import { Prisma } from "@taskloom/db";
import { unwrapOrThrow } from "@taskloom/kit";
import { ListTasks, SearchTasks } from "@taskloom/shared";
import { expect, test } from "vitest";
import { largeProject } from "../../test/large-project.ts";
import { apiForFile } from "../../test/team.ts";
import { searchTasks } from "../search/search-tasks.ts";
import { listTasks } from "./list-tasks.ts";
import { inSnapshot } from "./scope-sql.ts";

const api = await apiForFile();
const { owner, workspaceId } = await largeProject(api);
const member = { workspaceId, id: owner.id, ref: owner.email, role: "owner" };

/** The rows that every scan of a table or an index gave or threw away, in all of its loops. */
function rowsExamined(node): number {
  const scans = node["Relation Name"] ?? node["Index Name"];
  const each =
    node["Actual Rows"] +
    (node["Rows Removed by Filter"] ?? 0) +
    (node["Rows Removed by Index Recheck"] ?? 0);
  const own = scans ? each * node["Actual Loops"] : 0;
  return (node.Plans ?? []).map(rowsExamined).reduce((sum, rows) => sum + rows, own);
}

/** Runs an operation, and `EXPLAIN ANALYZE` of each statement that it writes. */
async function measure(operation, input) {
  let rows = 0;
  const result = await inSnapshot({ db: api.db, member }, (scope) => {
    async function $queryRaw(first, ...values) {
      const statement = Array.isArray(first) ? Prisma.sql(first, ...values) : first;
      const [explained] = await scope.db.$queryRaw`EXPLAIN (ANALYZE, FORMAT JSON) ${statement}`;
      rows += rowsExamined(explained["QUERY PLAN"][0].Plan);
      return scope.db.$queryRaw(statement);
    }
    const db = new Proxy(scope.db, {
      get: (real, name) => (name === "$queryRaw" ? $queryRaw : real[name]),
    });
    return operation({ ...scope, db }, input);
  });
  return { ...unwrapOrThrow(result), rows: Math.round(rows) };
}

const id = (number) => `00000000-0000-7000-8000-${String(number).padStart(12, "0")}`;
const column = (value) => ({ by: "status", value });
const from = (position) => ({
  sort: position.sort,
  cursor: Buffer.from(JSON.stringify({ order: "asc", ...position })).toString("base64url"),
});

test.for([
  ["a rare word", { q: "zeppelin" }, 50],
  ["the start of a rare word in descriptions", { q: "quagm" }, 50],
  ["a rare two-character Chinese word", { q: "熔断" }, 50],
  ["a word that no task has", { q: "nowhere" }, 0],
  ["a rare option", { q: "fields.severity:rare" }, 50],
  ["a rare option of a multi-select", { q: "fields.tags:rare" }, 50],
  ["a narrow number range", { q: "fields.points>=5000 fields.points<5005" }, 50],
  ["a sort by a field that all tasks have", { sort: "fields.points", order: "desc" }, 100],
  ["a sort by a field that few tasks have", { sort: "fields.sparse" }, 100],
  ["a sort by a select", { sort: "fields.severity" }, 100],
  ["a rare word sorted by a field", { q: "zeppelin", sort: "fields.points" }, 50],
  ["a wide range sorted by its field", { q: "fields.points>5000", sort: "fields.points" }, 100],
  ["a task's sub-tasks", { q: "parent:ENG-80001" }, 10],
  ["the blocked tasks", { q: "blocked:true" }, 50],
  ["a sort by estimate", { sort: "estimate", order: "desc" }, 100],
  ["a deep page by estimate", from({ sort: "estimate", value: "11", id: id(1) }), 100],
  ["a common option", { q: "fields.severity:common" }, 100],
  ["a rare status", { q: "status:canceled" }, 50],
  ["a board's column of a rare status", { sort: "manual", group: column("canceled") }, 50],
  ["a rare status sorted by a field", { q: "status:canceled", sort: "fields.points" }, 50],
  ["a deep page", from({ sort: "created", value: "2026-03-01T00:00:00.000Z", id: id(1) }), 100],
  ["a deep page by a field", from({ sort: "fields.points", value: 9_000, id: id(1) }), 100],
  [
    "a deep page of tasks with no value",
    from({ sort: "fields.sparse", value: null, id: id(90_000) }),
    100,
  ],
])("of 100,000 tasks, %s examines under 5,000 rows", async ([, input, found], { annotate }) => {
  const { items, rows } = await measure(listTasks, ListTasks.parse({ project: "ENG", ...input }));
  await annotate(`${rows} rows`);
  expect(items).toHaveLength(found);
  expect(rows).toBeLessThan(5_000);
});

test.for(["zeppelin", "熔断", "quagmire", "ENG-777"])(
  "a search for %s examines under 5,000 rows",
  async (q, { annotate }) => {
    const { items, rows } = await measure(searchTasks, SearchTasks.parse({ q }));
    await annotate(`${rows} rows`);
    expect(items.length).toBeGreaterThanOrEqual(5);
    expect(rows).toBeLessThan(5_000);
  },
);

// The index hands over all of a word's entries at once, though few of their rows are then read.
test.for([
  ["list", listTasks, ListTasks],
  ["search", searchTasks, SearchTasks],
])(
  "a %s for a common word reads little besides its index entries",
  async ([, run, schema], { annotate }) => {
    const entries = await api.db.task.count({ where: { title: { startsWith: "Fix" } } });
    const { items, rows } = await measure(run, schema.parse({ q: "fix", limit: 50 }));
    await annotate(`${rows} rows, of which ${entries} are index entries`);
    expect(items).toHaveLength(50);
    expect(rows - entries).toBeLessThan(5_000);
  },
);

test("two common words that never meet cost their own matches, and not the project", async ({
  annotate,
}) => {
  const { items, rows } = await measure(listTasks, ListTasks.parse({ q: "fix add" }));
  await annotate(`${rows} rows`);
  expect(items).toEqual([]);
  expect(rows).toBeLessThan(100_000);
});

test("common tests that do meet give the first tasks that pass them all", async () => {
  const { items } = await owner.trpc.tasks.list.query({
    q: "fix export fields.points>100",
    limit: 3,
  });
  expect(items.map(({ key }) => key)).toEqual(["ENG-28", "ENG-91", "ENG-105"]);
  const counted = await owner.trpc.tasks.count.query({ q: "fix", today: "2026-01-01" });
  expect(counted.total).toBe(await api.db.task.count({ where: { title: { startsWith: "Fix" } } }));
});
