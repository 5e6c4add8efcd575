import { BuiltInBreakdown, filterOfRange } from "@taskloom/shared";
import { expect, test, vi } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { trpc, rest, email } = team.owner;
const timeZone = "Pacific/Auckland";
await trpc.projects.update.mutate({ project: "ENG", timeZone });
await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
for (const field of [
  { key: "client", type: "text" },
  { key: "cost", type: "money", currency: "EUR" },
  { key: "os", type: "multi_select", options: [{ value: "none" }, { value: "mac" }] },
]) {
  await trpc.fields.create.mutate({ project: "ENG", name: field.key, ...field });
}

// Auckland is 13 hours ahead until its clocks go back on Sunday 5 April, a day of 25 hours.
const at = (day, time) => vi.setSystemTime(`2026-${day}T${time}`);
const ids = {};
const make = async (title, values) => (ids[title] = (await team.task({ title, ...values })).id);
const set = (title, status) => trpc.tasks.update.mutate({ task: ids[title], status });

at("03-30", "09:00+13:00");
await make("old", { estimate: 0.1, labels: ["bug", "ui"], fields: { client: "Acme", cost: 1250 } });
await make("earlier", { status: "done", due: "2026-04-01" });
at("04-02", "09:00+13:00");
await set("old", "in_progress");
// The range starts here, on Saturday.
at("04-04", "00:00+13:00");
await make("reopened", { status: "in_progress", assignee: email, fields: { client: "ACME" } });
await make("restored", { estimate: 0.2, labels: ["bug"], fields: { os: ["none", "mac"] } });
await make("trashed", { status: "done" });
await make("moved", { project: "OPS", status: "in_progress" });
at("04-04", "09:00+13:00");
await set("old", "done");
await set("reopened", "done");
await trpc.tasks.delete.mutate({ task: ids.restored });
at("04-05", "23:30+12:00");
await set("reopened", "in_progress");
await make("open again", { status: "done", parent: ids.old });
await trpc.tasks.delete.mutate({ task: ids.trashed });
await trpc.tasks.move.mutate({ task: ids.moved, project: "ENG" });
await set("moved", "done");
at("04-06", "00:00+12:00");
await trpc.tasks.restore.mutate({ task: ids.restored });
await set("restored", "done");
await set("open again", "backlog");
at("04-06", "11:00+12:00");
await set("reopened", "done");
// The range has ended. The log is written last for a task that an import dates into it.
at("04-20", "09:00+12:00");
await set("open again", "canceled");
await make("imported", { project: "OPS" });
await set("imported", "done");
await api.db.$executeRaw`
  WITH dated AS (UPDATE task SET created_at = '2026-04-04T01:00Z' WHERE id = ${ids.imported}::uuid)
  UPDATE event SET occurred_at = '2026-04-04T01:00Z'::timestamptz + (type = 'task.updated')::int * interval '24 hours'
  WHERE task_id = ${ids.imported}::uuid`;
vi.useRealTimers();

const range = { from: "2026-04-04", to: "2026-04-06" };
const get = (what, query) => rest("GET", `/insights/${what}?${new URLSearchParams(query)}`);
const hours = (times) => times && [times.tasks, ...[times.median, times.p85].map((s) => s / 3_600)];
const listed = async (q) =>
  (await trpc.tasks.list.query({ project: "ENG", q, archived: true })).items.length;

test("the figures of a small history are those worked out by hand", async () => {
  const { body } = await get("trends", { project: "ENG", ...range });
  expect(body).toMatchObject({ timeZone, interval: "day", created: 4, completed: 4 });
  const days = (read) => body.periods.map(read);

  // Created: reopened, restored and moved; then open again. The trash counts nowhere.
  expect(days(({ created }) => created)).toEqual([3, 1, 0]);
  // Completed for the last time: old; moved; restored and reopened.
  expect(days(({ completed }) => completed)).toEqual([1, 1, 2]);
  // Backlog, unstarted, started, completed and canceled, at each midnight.
  expect(days(({ flow }) => Object.values(flow))).toEqual([
    [0, 1, 1, 3, 0],
    [0, 1, 1, 4, 0],
    [1, 0, 0, 5, 0],
  ]);
  // old: 48 hours. moved: 24 + 24.5. reopened: 24 + 25 + 11. restored was never started.
  expect(days(({ cycleTime }) => hours(cycleTime))).toEqual([
    [1, 48, 48],
    [1, 48.5, 48.5],
    [1, 60, 60],
  ]);
  expect(hours(body.cycleTime)).toEqual([3, 48.5, 60]);
  expect(body.slowest.map(({ title }) => title)).toEqual(["reopened", "moved", "old"]);
  // From creation: 48.5, 49, 60 and 120 hours.
  expect(hours(body.leadTime)).toEqual([4, 54.5, 120]);

  for (const period of body.periods) {
    for (const field of ["created", "completed"]) {
      expect(await listed(filterOfRange(field, period, timeZone))).toBe(period[field]);
    }
  }
});

test("a filter, a zone and an interval change what is counted, and where", async () => {
  const periods = async (query) =>
    (await get("trends", { ...range, ...query })).body.periods.map(
      ({ from, to, created, completed }) =>
        `${from.slice(5)} ${to.slice(5)} +${created} -${completed}`,
    );
  expect(await periods({ project: "ENG", q: "label:bug", interval: "week" })).toEqual([
    "04-04 04-05 +1 -1",
    "04-06 04-06 +0 -1",
  ]);
  expect(await periods({ from: "2026-03-15", interval: "month", timeZone })).toEqual([
    "03-15 03-31 +2 -1",
    "04-01 04-06 +5 -5",
  ]);
  // In UTC, Auckland's Saturday morning is still Friday. The imported task counts on its own dates.
  expect(await periods({})).toEqual([
    "04-04 04-04 +1 -0",
    "04-05 04-05 +1 -4",
    "04-06 04-06 +0 -0",
  ]);
});

test("a breakdown counts by any field, and each group's term lists its tasks", async () => {
  const groups = async (by, query) =>
    (await get("breakdown", { project: "ENG", by, ...query })).body.groups;
  expect(await groups("label")).toMatchObject([
    { value: null, tasks: 4, categories: { completed: 3, canceled: 1 } },
    { value: "bug", tasks: 2, estimate: 0.3, term: "label:bug" },
    { value: "ui", tasks: 1, estimate: 0.1 },
  ]);
  expect(await groups("fields.client", { ...range, tasks: "completed" })).toMatchObject([
    { value: expect.stringMatching(/^acme$/i), tasks: 2 },
    { value: null, tasks: 2 },
  ]);
  for (const by of [...BuiltInBreakdown.options, "fields.client", "fields.cost", "fields.os"]) {
    for (const { term, tasks } of await groups(by)) expect(await listed(term), term).toBe(tasks);
  }
});

test.each([
  ["trends", { from: "2026-04-02", to: "2026-04-01" }, "to"],
  ["trends", { from: "2020-01-01", to: "2026-01-01", interval: "day" }, "from"],
  ["trends", { from: "0001-01-01", to: "9999-12-31" }, "from"],
  ["trends", { timeZone: "Mars/Olympus" }, "timeZone"],
  ["trends", { q: "status:nonsense" }, "q"],
  ["breakdown", { by: "fields.clint" }, "by"],
])("%s refuses %j at %s", async (what, query, name) => {
  const { status, body } = await get(what, query);
  expect([status, body.issues[0].path]).toEqual([400, [name]]);
});

test.each(["0001-01-01", "9999-12-31"])(
  "the calendar's end, %s, is a day like any other",
  async (to) => {
    expect((await get("trends", { to, timeZone })).body).toMatchObject({
      created: 0,
      cycleTime: null,
    });
  },
);
