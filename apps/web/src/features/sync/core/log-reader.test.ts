import { failure } from "@taskloom/shared";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createModelServer, type ModelServer } from "../../../../test/model-server.ts";
import { column, openTab, pass, type Tab } from "../../../../test/model-tab.ts";
import { keys } from "./query-keys.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function seqsSeenBy(tab: Tab) {
  const seen: number[] = [];
  tab.replica.events.onAny(({ payload }) => seen.push(payload.seq));
  return seen;
}

function addTasks(server: ModelServer, count: number) {
  for (let made = 0; made < count; made++) server.create({ project: "ENG", title: "Task" });
}

test.each(["fail", "complete"] as const)("a stream that ends (%s) resumes", async (ending) => {
  const server = createModelServer();
  using tab = openTab(server);
  const seen = seqsSeenBy(tab);
  addTasks(server, 2);
  await tab.settle();
  for (const stream of tab.streams) stream[ending]();
  expect(tab.connection.getState().live).toBe(false);
  addTasks(server, 2);
  await tab.settle();
  expect(seen).toEqual([1, 2, 3, 4]);
  expect(tab.connection.getState().live).toBe(true);
});

test("a server that stays away is asked less and less often", async () => {
  using tab = openTab(createModelServer());
  for (let elapsed = 0; elapsed < 60_000; elapsed += 100) {
    for (const stream of tab.streams) stream.fail();
    await pass(100);
  }
  expect(tab.sent.length).toBeGreaterThan(10);
  expect(tab.sent.length).toBeLessThan(32);
});

test.each(["unauthorized", "not_found"] as const)("%s has access checked", async (code) => {
  using tab = openTab(createModelServer());
  for (const stream of tab.streams) stream.fail(failure(code, "No."));
  await pass();
  expect(tab.queryClient.getQueryState(keys.overview)?.isInvalidated).toBe(true);
});

test("a new epoch loads everything again, though versions have gone back", async () => {
  const server = createModelServer();
  const task = server.create({ project: "ENG", title: "Restored" });
  using tab = openTab(server);
  tab.replica.lists.watch(column("todo"));
  server.update({ task: task.id, title: "Lost" });
  await tab.settle();

  server.tasks.set(task.id, task);
  server.log.length = 1;
  server.state.epoch = "second";
  await tab.settle();
  expect(tab.titles(column("todo"))).toEqual(["Restored"]);
  server.update({ task: task.id, title: "Again" });
  await tab.settle();
  expect(tab.titles(column("todo"))).toEqual(["Again"]);
});

test("a tab that is behind the shared stream fills the gap, then only listens", async () => {
  const server = createModelServer();
  using follower = openTab(server, { follower: true });
  const seen = seqsSeenBy(follower);
  addTasks(server, 450);
  using leader = openTab(server, {
    tell: (report) => follower.reader.hear(report, follower.signal),
  });
  addTasks(server, 1);
  await leader.settle();
  addTasks(server, 1);
  await leader.settle();
  await follower.settle();
  expect(seen).toEqual(server.log.map(({ seq }) => seq));

  follower.sent.length = 0;
  addTasks(server, 1);
  await leader.settle();
  expect(seen).toHaveLength(453);
  expect(follower.sent).toEqual([]);
});

test("events that a role may not see are no gap to ask about twice", async () => {
  using tab = openTab(createModelServer(), { follower: true });
  const report = { epoch: "first", seq: 3, live: true };
  tab.reader.hear(report, tab.signal);
  await tab.settle();
  tab.reader.hear(report, tab.signal);
  await tab.settle();
  expect(tab.sent).toEqual(["events.list"]);
});
