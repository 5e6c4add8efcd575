import { failure } from "@taskloom/shared";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { memoryStorage } from "../../../../test/memory-storage.ts";
import { createModelServer } from "../../../../test/model-server.ts";
import { openTab, pass } from "../../../../test/model-tab.ts";
import { createJournal } from "./journal.ts";
import { createShelf } from "./shelf.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const DAY_MS = 24 * 60 * 60 * 1000;
const entry = (place: number, body = "") => ({
  place,
  command: { id: `id${place}`, type: "comment", at: "2026-03-12T09:00:00.000Z", body },
});

function setUp() {
  const server = createModelServer();
  const task = server.create({ project: "ENG", title: "First" });
  const storage = memoryStorage();
  const bodies = () => server.comments.map(({ body }) => body);
  return { task, storage, bodies, open: () => openTab(server, { storage }) };
}

test("version 1 is read, and what is damaged or from a later version is left alone", () => {
  const storage = memoryStorage();
  storage.setItem("outbox/id1", JSON.stringify({ version: 1, ...entry(1) }));
  storage.setItem("outbox/id2", JSON.stringify({ version: 2, ...entry(2) }));
  storage.setItem("outbox/id3", "{");
  storage.setItem("other/id4", JSON.stringify({ version: 1, ...entry(4) }));
  const journal = createJournal(
    createShelf(() => storage),
    "outbox/",
  );
  expect(journal.read()).toMatchObject([entry(1)]);
  expect(Object.keys(storage)).toHaveLength(4);
});

test("what does not fit is held in memory, and is stored in order when there is room", () => {
  const storage = memoryStorage(() => 1_000);
  const journal = createJournal(
    createShelf(() => storage),
    "",
  );
  const entries = [entry(1, "a".repeat(500)), entry(2, "b".repeat(500)), entry(3)];
  entries.forEach(journal.write);
  expect([journal.read(), journal.isAtRisk()]).toEqual([entries, true]);
  expect(Object.keys(storage)).toEqual(["id1"]);
  journal.remove("id1");
  expect([Object.keys(storage), journal.isAtRisk()]).toEqual([["id2", "id3"], false]);
});

test("a browser that forbids storage still has an outbox", () => {
  const forbidden = () => {
    throw new DOMException("Denied", "SecurityError");
  };
  const journal = createJournal(createShelf(forbidden), "");
  journal.write(entry(1));
  expect([journal.read(), journal.isAtRisk()]).toEqual([[entry(1)], true]);
  journal.remove("id1");
  expect([journal.read(), journal.isAtRisk()]).toEqual([[], false]);
});

test("two tabs send their edits once, in the order given, though the clock goes back", async () => {
  const { task, storage, bodies, open } = setUp();
  const [one, other] = [open(), open()];
  for (const [index, tab] of [one, other, one].entries()) {
    tab.commands.addComment(task, `Comment ${index}`);
    vi.setSystemTime(Date.now() - DAY_MS);
  }
  await other.settle();
  await one.settle();
  expect(bodies()).toEqual(["Comment 0", "Comment 1", "Comment 2"]);
  expect(Object.keys(storage)).toEqual([]);
});

test("an edit waits through an ended session", async () => {
  const { task, bodies, open } = setUp();
  const tab = open();
  tab.commands.addComment(task, "Patient");
  tab.callTo("comments.add").fail(failure("unauthorized", "Sign in."));
  await pass();
  expect(tab.outbox.store.getState()).toMatchObject({ commands: [{}], refusals: [] });
  await tab.settle();
  expect(bodies()).toEqual(["Patient"]);
});

test("a refusal outlives its tab, and no other tab sends it again", async () => {
  const { task, open } = setUp();
  const one = open();
  one.commands.updateTask(task, { priority: "high" });
  const other = open();
  one.callTo("tasks.update").fail();
  other.callTo("tasks.update").fail(failure("forbidden", "No."));
  await pass(10_000);
  expect(one.calls).toEqual([]);
  for (const { outbox } of [one, open()]) {
    expect(outbox.store.getState()).toMatchObject({
      commands: [],
      refusals: [{ failure: { message: "No." } }],
    });
  }
});

test.each([
  [27, ["Late"], 0],
  [29, [], 1],
])(
  "after %i days an edit is sent only if the server would know a repeat",
  async (days, sent, kept) => {
    const { task, bodies, open } = setUp();
    open().commands.addComment(task, "Late");
    vi.setSystemTime(Date.now() + days * DAY_MS);
    const tab = open();
    await tab.settle();
    expect(bodies()).toEqual(sent);
    expect(tab.outbox.store.getState().refusals).toHaveLength(kept);
  },
);
