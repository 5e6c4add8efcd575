import { rankBetween, TaskScope } from "@taskloom/shared";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createModelServer } from "../../../../test/model-server.ts";
import { column, listOf, openTab, pass } from "../../../../test/model-tab.ts";
import { keys } from "./query-keys.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const [todo, done] = [column("todo"), column("done")];

async function setUp(options?: Parameters<typeof openTab>[1]) {
  const server = createModelServer();
  const make = (title: string, rank: string) => server.create({ project: "ENG", title, rank });
  const [a, b, c] = [make("A", "a1"), make("B", "a2"), make("C", "a3")];
  const tab = openTab(server, options);
  const closeTodo = tab.replica.lists.watch(todo);
  tab.replica.lists.watch(done);
  await tab.settle();
  tab.sent.length = 0;
  return { server, tab, a, b, c, closeTodo };
}

test("an event changes one object of one list, with no request", async () => {
  const { server, tab, b } = await setUp();
  const before = [tab.read(todo), tab.read(done)];
  server.update({ task: b.id, title: "Bee" });
  await tab.settle();

  const same = tab.read(todo).tasks.map((task, index) => task === before[0]?.tasks[index]);
  expect(same).toEqual([true, false, true]);
  expect(tab.read(done)).toBe(before[1]);
  expect(tab.sent).toEqual([]);
});

test("a task with an unsent edit keeps its identity while others change", async () => {
  const { server, tab, a, b } = await setUp();
  tab.commands.updateTask(a, { status: "done" });
  const before = tab.read(done);
  server.update({ task: b.id, title: "Bee" });
  tab.drainStream();
  expect(tab.read(done)).toBe(before);
});

test("a bulk edit shows at once, and holds while its events come one by one", async () => {
  const { tab, a, b } = await setUp();
  tab.commands.changeTasks([a, b], { type: "update", patch: { status: "done" } }, "2 tasks");
  expect(tab.titles(done)).toEqual(["A", "B"]);
  await pass();
  tab.callTo("tasks.updateMany").run();
  for (const stream of tab.streams) stream.advance();
  expect(tab.titles(done)).toEqual(["A", "B"]);
  await tab.settle();
  expect([tab.titles(done), tab.outbox.store.getState().commands]).toEqual([["A", "B"], []]);
});

test("a bulk edit that is refused leaves every task as it was", async () => {
  const { server, tab, a, b } = await setUp();
  tab.commands.changeTasks([a, b], { type: "update", patch: { status: "done" } }, "2 tasks");
  server.setTrashed(b.id, true);
  await tab.settle();
  expect([tab.titles(todo), tab.titles(done)]).toEqual([["A", "C"], []]);
});

test("a page that was read before a move, and arrives after it, does not undo it", async () => {
  const { tab, a } = await setUp();
  const open = listOf("category:unstarted");
  tab.replica.lists.watch(open);
  await pass();
  tab.callTo("tasks.list").run();
  tab.commands.updateTask(a, { status: "done" });
  await pass();
  tab.callTo("tasks.update").answer();
  await pass();
  tab.callTo("tasks.list").answer();
  await pass();
  expect(tab.titles(open)).toEqual(["B", "C"]);
});

test("an answer that arrives after a newer event does not undo it", async () => {
  const { server, tab, a } = await setUp();
  // It changes nothing, so it has no echo and only its answer can end it.
  tab.commands.updateTask(a, { priority: "none" });
  await pass();
  tab.callTo("tasks.update").run();
  server.update({ task: a.id, status: "done" });
  tab.drainStream();
  await tab.settle();
  expect([tab.titles(todo), tab.titles(done)]).toEqual([["B", "C"], ["A"]]);
});

test("a task that sorts past the last loaded row waits for its page", async () => {
  const { server, tab, a } = await setUp({ pageSize: 2 });
  server.update({ task: a.id, rank: rankBetween("a3", null) });
  await tab.settle();
  expect(tab.titles(todo)).toEqual(["B"]);
  tab.read(todo).loadMore();
  await tab.settle();
  expect(tab.titles(todo)).toEqual(["B", "C", "A"]);
  expect(tab.read(todo).hasMore).toBe(false);
});

test("a list that was closed is current when it opens again, with no request", async () => {
  const { server, tab, a, closeTodo } = await setUp();
  closeTodo();
  server.setTrashed(a.id, true);
  await tab.settle();
  tab.replica.lists.watch(todo);
  await pass();
  expect(tab.titles(todo)).toEqual(["B", "C"]);
  expect(tab.sent).toEqual([]);
});

test("a renamed label and an emptied trash show, though no version rises", async () => {
  const { server, tab, a, b } = await setUp();
  const trash = { ...todo, scope: TaskScope.parse({ trashed: true }) };
  tab.replica.lists.watch(trash);
  server.update({ task: a.id, labels: ["bug"] });
  server.setTrashed(b.id, true);
  await tab.settle();
  expect(tab.titles(trash)).toEqual(["B"]);

  server.renameLabel("bug", "defect");
  server.emptyTrash();
  await tab.settle();
  expect(tab.read(todo).tasks[0]?.labels).toEqual(["defect"]);
  expect(tab.titles(trash)).toEqual([]);
});

test("a task enters and leaves a filtered list with no request", async () => {
  const { server, tab, a } = await setUp();
  const urgent = listOf("priority>=high -label:red");
  tab.replica.lists.watch(urgent);
  await tab.settle();
  tab.sent.length = 0;
  server.update({ task: a.id, priority: "urgent" });
  await tab.settle();
  expect(tab.titles(urgent)).toEqual(["A"]);
  server.update({ task: a.id, labels: ["red"] });
  await tab.settle();
  expect(tab.titles(urgent)).toEqual([]);
  expect(tab.sent).toEqual([]);
});

test("only a list that searches text is read again, once for a burst", async () => {
  const { server, tab, a, b } = await setUp();
  const found = listOf("needle");
  tab.replica.lists.watch(found);
  await tab.settle();
  tab.sent.length = 0;
  server.update({ task: a.id, description: "A needle" });
  server.comment({ task: b.id, body: "Another needle" });
  await tab.settle();
  expect(tab.titles(found)).toEqual(["A", "B"]);
  expect(tab.sent).toEqual(["tasks.list"]);
});

test("a card that was found by its description stays when it changes column", async () => {
  const { server, tab, a } = await setUp();
  server.update({ task: a.id, description: "A needle" });
  const searching = (spec: typeof todo) => ({ ...spec, scope: { ...spec.scope, q: "needle" } });
  for (const spec of [todo, done]) tab.replica.lists.watch(searching(spec));
  await tab.settle();
  tab.commands.updateTask(a, { status: "done" });
  expect([tab.titles(searching(todo)), tab.titles(searching(done))]).toEqual([[], ["A"]]);
});

test("relative dates move on at midnight", async () => {
  vi.setSystemTime("2026-03-12T23:00:00Z");
  const { server, tab, a, b } = await setUp();
  server.update({ task: a.id, due: "2026-03-12" });
  const late = listOf("due<today");
  tab.replica.lists.watch(late);
  await tab.settle();
  expect(tab.titles(late)).toEqual([]);

  vi.setSystemTime("2026-03-13T00:00:01Z");
  tab.replica.turnDay();
  await tab.settle();
  server.update({ task: b.id, due: "2026-03-12" });
  await tab.settle();
  expect(tab.titles(late)).toEqual(["A", "B"]);
});

test("an open task gets the changes that passed while it was loading", async () => {
  const { server, tab, a } = await setUp();
  const panel = tab.openPanel(a.id);
  await pass();
  for (const call of tab.calls) call.run();
  server.update({ task: a.id, description: "Newer" });
  server.comment({ task: a.id, body: "Hello" });
  await tab.settle();
  expect(panel.detail().data?.description).toBe("Newer");
  expect(panel.comments()).toMatchObject([{ body: "Hello" }]);
});

test("counts are read again at once, paced in a burst, and not for a new title", async () => {
  const { server, tab, a } = await setUp();
  const count = () => tab.api.tasks.count.query({ today: "2026-03-12" });
  const counts = tab.hold(keys.counts, count);
  await tab.settle();
  tab.sent.length = 0;
  server.update({ task: a.id, title: "Ay" });
  await tab.settle();
  expect(tab.sent).toEqual([]);

  server.create({ project: "ENG", title: "One" });
  tab.drainStream();
  await pass();
  tab.callTo("tasks.count").run();
  for (let made = 0; made < 50; made++) server.create({ project: "ENG", title: "More" });
  await tab.settle();
  expect(counts().data?.total).toBe(54);
  expect(tab.sent).toEqual(["tasks.count", "tasks.count"]);
});

test("counts that are newer than an event are not read again", async () => {
  const { server, tab } = await setUp();
  server.create({ project: "ENG", title: "One" });
  tab.hold(keys.counts, () => tab.api.tasks.count.query({ today: "2026-03-12" }));
  await pass();
  tab.callTo("tasks.count").answer();
  await tab.settle();
  expect(tab.sent).toEqual(["tasks.count"]);
});

test.each([
  ["keeps up", true],
  ["answers nothing", false],
])(
  "a flood of creates holds few rows while the server %s",
  async (_, answers) => {
    const { server, tab } = await setUp({ pageSize: 10, overlayLimit: 20 });
    let mostShown = 0;
    for (let made = 1; made <= 2_000; made++) {
      server.create({ project: "ENG", title: "Flood" });
      tab.drainStream();
      mostShown = Math.max(mostShown, tab.read(todo).tasks.length);
      if (made % 10 !== 0) continue;
      await pass(25);
      if (answers) for (const call of [...tab.calls]) call.answer();
    }
    await tab.settle();
    expect(mostShown).toBeLessThanOrEqual(10 + 20 * 5);
    const { tasks } = tab.read(todo);
    expect(tasks.length).toBeGreaterThanOrEqual(10);
    expect(tasks).toEqual(server.list(todo.scope, todo).slice(0, tasks.length));
  },
  60_000,
);
