import { addDays, LIMITS, today } from "@taskloom/shared";
import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

/** Makes a call under a key of its own, and gives the answer with the way to undo it. */
async function run(who, procedure, input) {
  const key = randomUUID();
  const answer = await procedure.mutate(input, { context: { key } });
  return { ...answer, command: key, undo: () => run(who, who.trpc.tasks.undo, { command: key }) };
}

async function setUp() {
  const team = await newTeam(api);
  const { owner: ana } = team;
  const ben = await team.add("editor", "Ben");
  const { trpc } = ana;
  await trpc.fields.create.mutate({ project: "ENG", key: "cost", name: "Cost", type: "number" });
  return {
    ...team,
    ben,
    trpc,
    act: (name, input) => run(ana, trpc.tasks[name], input),
    byBen: (task, patch) => ben.trpc.tasks.update.mutate({ task: task.id, ...patch }),
    get: (task) => trpc.tasks.get.query({ task: task.id, trashed: true }),
    addCycle: () =>
      trpc.cycles.create.mutate({ project: "ENG", startsOn: today(), endsOn: addDays(today(), 6) }),
  };
}

const valuesOf = ({ version: _, updatedAt: __, ...values }) => values;

test("undoing a bulk edit restores every task in one step, but one that someone changed since, who is named", async () => {
  const { task, act, byBen, get, events } = await setUp();
  const tasks = [await task({ priority: "low" }), await task(), await task(), await task()];
  const patch = { priority: "urgent", status: "done" };
  const edit = await act("updateMany", { tasks: tasks.map(({ id }) => id), patch });
  await byBen(tasks[1], { priority: "high" });
  await byBen(tasks[2], { title: "Another value" });

  const undone = await edit.undo();
  expect(undone.kept).toEqual([
    { key: "ENG-2", reason: "changed", message: "Ben has changed ENG-2 since." },
  ]);
  expect(await Promise.all(tasks.map(get))).toMatchObject([
    { priority: "low", status: "todo", completedAt: null },
    { priority: "high", status: "done" },
    { priority: "none", status: "todo", title: "Another value" },
    { priority: "none", status: "todo" },
  ]);
  const recorded = (await events()).filter(({ commandId }) => commandId === undone.command);
  expect(recorded.map(({ data }) => data.task)).toEqual(undone.items);

  const redone = await undone.undo();
  expect(redone).toMatchObject({ items: [patch, patch, patch], kept: [] });
  await redone.undo();
  expect((await edit.undo()).items).toEqual([]);
});

test("every property goes back and forth, and a reopened task keeps the time of its completion", async () => {
  const { task, act, get, ben, owner, addCycle } = await setUp();
  const [parent, other] = [await task(), await task()];
  const { number: cycle } = await addCycle();
  const before = await task({
    description: "First",
    status: "done",
    assignee: ben.email,
    labels: ["old", "kept"],
    cycle,
    parent: parent.key,
    fields: { cost: 1 },
  });
  const edit = await act("update", {
    task: before.id,
    title: "New",
    description: "Second",
    status: "backlog",
    priority: "high",
    assignee: owner.email,
    labels: ["kept", "new"],
    recurrence: { frequency: "weekly" },
    cycle: null,
    estimate: 2,
    parent: other.key,
    fields: { cost: null },
    rank: "a5",
    archived: true,
  });
  const after = await get(before);
  const undone = await edit.undo();
  expect(valuesOf(await get(before))).toEqual(valuesOf(before));
  expect(undone.items).toEqual([await get(before)]);
  await undone.undo();
  expect(valuesOf(await get(before))).toEqual(valuesOf(after));
});

test("what others have added stays: labels, other fields, and a place in the column is no obstacle", async () => {
  const { task, act, byBen, get, trpc } = await setUp();
  await trpc.fields.create.mutate({ project: "ENG", key: "note", name: "Note", type: "text" });
  const made = await task({ labels: ["old"] });
  const patch = { labels: ["mine"], fields: { cost: 5 }, status: "done", rank: "a1" };
  const edit = await act("update", { task: made.id, ...patch });
  await byBen(made, { addLabels: ["bens"], fields: { note: "Hi" }, rank: "a2" });
  expect((await edit.undo()).kept).toEqual([]);
  expect(await get(made)).toMatchObject({ labels: ["bens", "old"], status: "todo" });
  expect((await get(made)).fields).toEqual({ note: "Hi" });

  for (const [mine, bens] of [
    [{ rank: "a3" }, { rank: "a4" }],
    [{ fields: { cost: 6 } }, { fields: { cost: 7 } }],
    [{ addLabels: ["x"] }, { removeLabels: ["x"] }],
    [{ description: "Mine" }, { description: "Mine, and Ben's" }],
  ]) {
    const own = await act("update", { task: made.id, ...mine });
    const latest = await byBen(made, bens);
    expect((await own.undo()).kept).toMatchObject([{ message: "Ben has changed ENG-1 since." }]);
    expect(await get(made)).toEqual(latest);
  }
});

test("an old value that today's rules refuse is not forced back", async () => {
  const { task, act, trpc, events } = await setUp();
  const [parent, labelled, priced] = [
    await task(),
    await task({ labels: ["bug"] }),
    await task({ fields: { cost: 1250 } }),
  ];
  const child = await task({ parent: parent.key });
  const edits = [
    await act("update", { task: child.id, parent: null }),
    await act("update", { task: labelled.id, labels: [] }),
    await act("update", { task: priced.id, fields: { cost: null } }),
  ];
  await act("update", { task: parent.id, parent: child.key });
  const [{ data }] = await events("label.created");
  await trpc.labels.update.mutate({ label: data.label.id, name: "defect" });
  await trpc.fields.update.mutate({
    project: "ENG",
    field: "cost",
    type: "money",
    currency: "EUR",
  });

  const logged = (await events()).length;
  for (const edit of edits) {
    expect(await edit.undo()).toMatchObject({ items: [], kept: [{ reason: "refused" }] });
  }
  expect(await events()).toHaveLength(logged);
});

test("a move to another project is undone with its sub-tasks, keys, cycle and values", async () => {
  const { task, act, get, trpc, byBen, addCycle } = await setUp();
  await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
  await trpc.statuses.create.mutate({ project: "ENG", name: "Review", category: "started" });
  const { number: cycle } = await addCycle();
  const { id } = await task({ status: "review", cycle, fields: { cost: 3 } });
  const child = await task({ parent: id });
  const root = await get({ id });

  const undone = await (await act("move", { task: id, project: "OPS" })).undo();
  expect(valuesOf(await get(root))).toEqual({ ...valuesOf(root), formerKeys: ["OPS-1"] });
  expect(valuesOf(await get(child))).toEqual({ ...valuesOf(child), formerKeys: ["OPS-2"] });

  const redone = await undone.undo();
  expect(await get(child)).toMatchObject({ key: "OPS-2", parent: "OPS-1", formerKeys: ["ENG-2"] });
  await byBen(child, { status: "done" });
  expect(await redone.undo()).toMatchObject({
    items: [{ key: "ENG-1" }],
    kept: [{ key: "OPS-2", message: "Ben has changed OPS-2 since." }],
  });
});

test("deleting, creating and linking are undone, but not over what others did since", async () => {
  const { task, act, get, ben, trpc, owner } = await setUp();
  const [first, second] = [await task(), await task()];
  const deletion = await act("deleteMany", { tasks: [first.id, second.id] });
  await ben.trpc.tasks.restore.mutate({ task: second.id });
  expect(await deletion.undo()).toMatchObject({
    items: [{ key: "ENG-1", trashedAt: null }],
    kept: [{ message: "Ben has changed ENG-2 since." }],
  });

  const link = { task: first.id, type: "blocked_by", other: second.id };
  const unlinked = await (await run(owner, trpc.taskLinks.add, link)).undo();
  expect(await get(first)).toMatchObject({ blocked: false });
  await unlinked.undo();
  expect(await get(first)).toMatchObject({ blocked: true });

  const creation = await act("create", { project: "ENG", title: "New", labels: ["fresh"] });
  const undone = await creation.undo();
  expect(undone.items).toMatchObject([{ trashedAt: expect.any(String) }]);
  const redone = await undone.undo();
  await ben.trpc.comments.add.mutate({ task: creation.id, body: "On it" });
  expect((await redone.undo()).kept).toMatchObject([{ reason: "changed" }]);

  const edit = await act("update", { task: first.id, title: "Secret" });
  await act("delete", { task: first.id });
  expect((await edit.undo()).kept).toMatchObject([{ key: "ENG-1", reason: "gone" }]);
  await trpc.trash.empty.mutate({});
  expect((await edit.undo()).kept).toMatchObject([{ key: "ENG-1", reason: "gone" }]);
});

test("only one's own change to tasks is undone, also by the id that the log gave it", async () => {
  const { task, act, ben, owner, add, trpc, events, get } = await setUp();
  const made = await task();
  await owner.rest("PATCH", `/tasks/${made.key}`, { priority: "high" });
  const [{ commandId: command }] = await events("task.updated");
  const status = async (who) => (await who.rest("POST", "/tasks/undo", { command })).status;
  expect(await status(ben)).toBe(404);
  expect(await status(await add("viewer"))).toBe(403);
  expect(await status((await newTeam(api)).owner)).toBe(404);
  expect(await status(owner)).toBe(200);
  expect(await get(made)).toMatchObject({ priority: "none" });

  const idle = await act("update", { task: made.id, priority: "none" });
  expect(await idle.undo()).toMatchObject({ items: [], kept: [] });
  const comment = await run(owner, trpc.comments.add, { task: made.id, body: "Hello" });
  expect(await refusal(comment.undo())).toMatchObject({ code: "invalid" });
});

test("the largest bulk edit is undone whole", async () => {
  const { task, act } = await setUp();
  const { id } = await task();
  const row = await api.db.task.findFirstOrThrow({ where: { id }, omit: { recurrence: true } });
  const data = Array.from({ length: LIMITS.bulk }, (_, index) => ({
    ...row,
    id: randomUUID(),
    number: index + 2,
  }));
  await api.db.task.createMany({ data });
  const tasks = data.map((each) => each.id);
  const edit = await act("updateMany", { tasks, patch: { addLabels: ["all"] } });
  const { items } = await edit.undo();
  expect(items.map(({ id, labels }) => [id, labels])).toEqual(tasks.map((each) => [each, []]));
});
