import { failure } from "@taskloom/shared";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createModelServer } from "../../../../test/model-server.ts";
import { column, openTab, pass } from "../../../../test/model-tab.ts";
import { typedText } from "./commands.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function setUp() {
  const server = createModelServer();
  const task = server.create({ project: "ENG", title: "First" });
  const tab = openTab(server);
  tab.replica.lists.watch(column("todo"));
  await tab.settle();
  return { server, task, tab };
}

test("commands are plain JSON, and go one at a time in order", async () => {
  const { server, task, tab } = await setUp();
  tab.commands.updateTask(task, { title: "Second" });
  tab.commands.addComment(task, "Hello");
  tab.commands.deleteTask(task);
  const state = tab.outbox.store.getState();
  expect(JSON.parse(JSON.stringify(state))).toStrictEqual(state);
  await pass();
  expect(tab.calls.map(({ path }) => path)).toEqual(["tasks.update"]);

  await tab.settle();
  expect(server.log.slice(1).map(({ commandId }) => commandId)).toEqual(
    state.commands.map(({ id }) => id),
  );
  expect(tab.outbox.store.getState().commands).toEqual([]);
});

test.each([
  ["no answer", undefined],
  ["a server error", failure("internal", "Oops")],
  ["a rate limit", { ...failure("rate_limited", "Slow down"), retryAfter: 3_600 }],
])("after %s a command is sent again with its key, and applies once", async (_, cause) => {
  const { server, task, tab } = await setUp();
  tab.commands.addComment(task, "Hello");
  await pass();
  const first = tab.callTo("comments.add");
  first.run();
  first.fail(cause);
  await pass(10_000);

  const second = tab.callTo("comments.add");
  expect(second.commandId).toBe(first.commandId);
  second.answer();
  await pass();
  expect(server.comments).toHaveLength(1);
  expect(tab.outbox.store.getState()).toEqual({ commands: [], refusals: [] });
});

test("a request that hangs is given up and sent again", async () => {
  const { task, tab } = await setUp();
  tab.commands.deleteTask(task);
  await pass(31_000);
  expect(tab.calls.map(({ path }) => path)).toEqual(["tasks.delete", "tasks.delete"]);
});

test("waking ends a back-off, but does not repeat a request in flight", async () => {
  const { task, tab } = await setUp();
  tab.commands.deleteTask(task);
  tab.outbox.wake();
  await pass();
  expect(tab.calls).toHaveLength(1);
  tab.callTo("tasks.delete").fail();
  await pass();
  tab.outbox.wake();
  await pass();
  expect(tab.calls).toHaveLength(1);
});

test("a refused command drops out, says why, keeps its text and lets the next one go", async () => {
  const { task, tab } = await setUp();
  const refused = vi.fn();
  tab.outbox.on("refused", refused);
  tab.commands.updateTask(task, { title: "Typed with care" });
  tab.commands.updateTask(task, { priority: "high" });
  expect(tab.titles(column("todo"))).toEqual(["Typed with care"]);
  await pass();
  tab.callTo("tasks.update").fail(failure("conflict", "Not now."));
  await tab.settle();

  expect(tab.read(column("todo")).tasks).toMatchObject([{ title: "First", priority: "high" }]);
  const { refusals } = tab.outbox.store.getState();
  expect(refusals.map(({ command, failure }) => [typedText(command), failure.message])).toEqual([
    ["Typed with care", "Not now."],
  ]);
  expect(refused.mock.calls).toEqual([refusals]);
});

test("an echo confirms a command whose answer never comes", async () => {
  const { tab } = await setUp();
  const onConfirmed = vi.fn();
  tab.commands.createTask({ project: "ENG", title: "New", description: "Why" }, { onConfirmed });
  expect(tab.read(column("todo")).tasks[0]).toMatchObject({ title: "New", key: null });
  await pass();
  tab.callTo("tasks.create").run();
  tab.drainStream();
  expect(tab.outbox.store.getState().commands).toEqual([]);
  expect(tab.read(column("todo")).tasks[0]).toMatchObject({ title: "New", key: "ENG-2" });

  await tab.settle();
  expect(onConfirmed.mock.calls).toMatchObject([[{ key: "ENG-2" }]]);
  expect(tab.replica.findTask("ENG-2")).toMatchObject({ description: "Why" });
});
