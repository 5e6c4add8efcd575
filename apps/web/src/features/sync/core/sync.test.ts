import { compareTasks, TaskScope, type TaskPatch } from "@taskloom/shared";
import * as fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createModelServer } from "../../../../test/model-server.ts";
import { column, listOf, openTab, pass, type Tab } from "../../../../test/model-tab.ts";
import type { ListSpec } from "./merge-list.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const RUNS = { seed: 20260312, numRuns: 100, endOnFailure: true };
const STATUSES = ["todo", "doing", "done"];
const LISTS: ListSpec[] = [
  ...STATUSES.map(column),
  listOf("label:red"),
  // Only the server can judge these: the words are in descriptions and comments.
  listOf("two"),
  listOf("-status:done (comment or one)"),
  { ...listOf(), sort: "title", order: "desc" },
  { ...listOf(), scope: TaskScope.parse({ trashed: true }) },
];

const pick = <T>(items: readonly T[], index: number) => items[index % items.length];

const patches: fc.Arbitrary<TaskPatch> = fc.record(
  {
    status: fc.constantFrom(...STATUSES),
    rank: fc.constantFrom("a0", "a3", "a5", "a9"),
    title: fc.constantFrom("A", "M", "Z"),
    description: fc.constantFrom("", "one", "two"),
    labels: fc.constantFrom([], ["red"]),
  },
  { requiredKeys: [], noNullPrototype: true },
);

const NETWORK = ["run", "answer", "answer", "lose", "event", "event", "drop", "wait"] as const;
const VIEWS = ["open", "close", "more"] as const;
const EDITS = ["create", "update", "update", "delete", "restore", "comment"] as const;

function steps<Kind>(...kinds: Kind[]) {
  const step = fc.record({ kind: fc.constantFrom(...kinds), n: fc.nat(59), patch: patches });
  return fc.array(step, { minLength: 30, maxLength: 120, size: "max" });
}

async function disturb(tab: Tab, kind: (typeof NETWORK)[number], n: number) {
  const call = pick(tab.calls, n);
  if (kind === "run") call?.run();
  if (kind === "answer") call?.answer();
  if (kind === "lose") call?.fail();
  if (kind === "event") for (const stream of tab.streams) stream.advance();
  if (kind === "drop") for (const stream of tab.streams) stream.fail();
  await pass(kind === "wait" ? 1_000 : 0);
}

function isAmong<Kind>(kinds: readonly Kind[], kind: unknown): kind is Kind {
  return kinds.some((each) => each === kind);
}

function seededServer() {
  const server = createModelServer();
  const tasks = Array.from({ length: 9 }, (_, n) =>
    server.create({ project: "ENG", title: `T${n}`, rank: `a${n}`, status: pick(STATUSES, n) }),
  );
  return { server, tasks };
}

test("any order of pages, events, answers and commands ends equal to the server", async () => {
  const others = ["theirs", "theirs", "their create", "their delete", "rename", "empty"] as const;
  const script = steps(...NETWORK, ...NETWORK, ...VIEWS, ...EDITS, ...others);
  const property = fc.asyncProperty(script, fc.constantFrom(3, 100), async (all, overlayLimit) => {
    const { server, tasks } = seededServer();
    using tab = openTab(server, { pageSize: 2, overlayLimit });
    const open = new Map(LISTS.map((spec) => [spec, tab.replica.lists.watch(spec)]));
    const watched = tasks[0]?.id ?? "";
    const panel = tab.openPanel(watched);
    if (all.length % 2 === 0) await tab.settle();

    for (const { kind, n, patch } of all) {
      const spec = pick(LISTS, n) ?? listOf();
      const mine = pick(
        LISTS.flatMap((each) => tab.read(each).tasks),
        n,
      );
      const theirs = pick([...server.tasks.keys()], n) ?? watched;
      if (isAmong(NETWORK, kind)) await disturb(tab, kind, n);
      if (kind === "open" || kind === "close") open.get(spec)?.();
      if (kind === "open") open.set(spec, tab.replica.lists.watch(spec));
      if (kind === "more") tab.read(spec).loadMore();
      if (kind === "create") tab.commands.createTask({ ...patch, project: "ENG", title: "Mine" });
      if (kind === "update" && mine) tab.commands.updateTask(mine, patch);
      if (kind === "delete" && mine) tab.commands.deleteTask(mine);
      if (kind === "restore" && mine) tab.commands.restoreTask(mine);
      if (kind === "comment" && mine) tab.commands.addComment(mine, `Comment ${n}`);
      if (kind === "theirs") server.update({ ...patch, task: theirs });
      if (kind === "their create") server.create({ ...patch, project: "ENG", title: "Theirs" });
      if (kind === "their delete") server.setTrashed(theirs, n % 3 > 0);
      if (kind === "rename") server.renameLabel(n % 2 ? "red" : "blue", n % 2 ? "blue" : "red");
      if (kind === "empty") server.emptyTrash();

      for (const each of LISTS) {
        const shown = tab.read(each).tasks;
        expect(new Set(shown.map(({ id }) => id)).size).toBe(shown.length);
        expect(shown.toSorted(compareTasks(each, [])).every((task, at) => task === shown[at])).toBe(
          true,
        );
      }
    }

    for (const spec of LISTS) tab.replica.lists.watch(spec);
    await tab.settle();
    expect(tab.outbox.store.getState().commands).toEqual([]);
    for (const spec of LISTS) {
      const expected = server.list(spec.scope, spec);
      expect(tab.read(spec).tasks).toEqual(expected.slice(0, tab.read(spec).tasks.length));
      while (tab.read(spec).hasMore) {
        tab.read(spec).loadMore();
        await tab.settle();
      }
      expect(tab.read(spec).tasks).toEqual(expected);
    }
    const { data, error } = panel.detail();
    expect(error ? undefined : data).toEqual(server.tasks.get(watched));
    expect(new Set(panel.comments().map(({ id }) => id))).toEqual(
      new Set(server.comments.filter(({ taskId }) => taskId === watched).map(({ id }) => id)),
    );
    expect(new Set(server.log.map(({ commandId }) => commandId)).size).toBe(server.log.length);
  });
  await fc.assert(property, RUNS);
}, 120_000);

test("a moved card is always in the column it was last dropped in, and in no other", async () => {
  const script = steps(...NETWORK, ...NETWORK, "move", "move", "theirs", "their create", "rename");
  const property = fc.asyncProperty(script, async (all) => {
    const { server } = seededServer();
    const card = server.create({ project: "ENG", title: "Card" });
    using tab = openTab(server, { overlayLimit: 8 });
    for (const status of STATUSES) tab.replica.lists.watch(column(status));
    await tab.settle();

    let place = { status: card.status, rank: card.rank };
    for (const { kind, n, patch } of all) {
      if (isAmong(NETWORK, kind)) await disturb(tab, kind, n);
      if (kind === "theirs") server.update({ task: card.id, title: `Card ${n}` });
      if (kind === "their create") server.create({ ...patch, project: "ENG", title: "Theirs" });
      if (kind === "rename") server.renameLabel("red", "blue");
      if (kind === "move") {
        place = { status: patch.status ?? place.status, rank: patch.rank ?? place.rank };
        tab.commands.updateTask(card, place);
      }
      const shown = STATUSES.flatMap((status) => tab.read(column(status)).tasks);
      expect(shown.filter(({ id }) => id === card.id)).toMatchObject([place]);
    }
  });
  await fc.assert(property, RUNS);
}, 120_000);
