import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createModelServer } from "../../../test/model-server.ts";
import { listOf, openTab, pass } from "../../../test/model-tab.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function setUp() {
  const server = createModelServer();
  const { id } = server.create({ project: "ENG", title: "First" });
  const tab = openTab(server);
  tab.history.start(tab.signal);
  tab.replica.lists.watch(listOf());
  await tab.settle();
  const shown = () => tab.replica.findTask(id);
  return Object.assign(tab, {
    server,
    shown,
    edit: (patch) => tab.commands.updateTask(shown(), patch),
    go: (direction) => tab.history.revert(tab.history.next(direction)),
  });
}

test("unsent edits are undone and redone in turn, and a new edit ends the redoing", async () => {
  using tab = await setUp();
  tab.edit({ title: "Second", status: "done" });
  tab.edit({ title: "Third" });
  tab.edit({ title: "Third" });
  const titles = ["undo", "undo", "redo"].map((direction) => {
    tab.go(direction);
    return `${tab.shown().title} ${tab.shown().status}`;
  });
  expect(titles).toEqual(["Second done", "First todo", "Second done"]);

  expect(tab.history.next("redo")).toBeDefined();
  tab.commands.deleteTask(tab.shown());
  expect(tab.history.next("redo")).toBeUndefined();
  tab.go("undo");
  expect(tab.shown().trashedAt).toBeNull();
});

test("an undo shows nothing over a value that someone else has changed", async () => {
  using tab = await setUp();
  tab.edit({ title: "Mine" });
  await tab.settle();
  tab.server.update({ task: tab.shown().id, title: "Theirs" });
  await tab.settle();
  tab.go("undo");
  expect(tab.shown().title).toBe("Theirs");
});

test("a refused edit takes its undo and redo out of the outbox", async () => {
  using tab = await setUp();
  tab.edit({ priority: "high" });
  tab.go("undo");
  tab.go("redo");
  tab.server.setTrashed(tab.shown().id, true);
  await pass();
  tab.callTo("tasks.update").answer();
  await pass();
  expect(tab.outbox.store.getState().commands).toEqual([]);
  expect(tab.history.next("undo")).toBeUndefined();
});

test("only the last hundred changes are remembered", async () => {
  using tab = await setUp();
  for (let count = 1; count <= 101; count++) tab.edit({ title: `Title ${count}` });
  while (tab.history.next("undo")) tab.go("undo");
  expect(tab.shown().title).toBe("Title 1");
});
