import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

test("a create answers with what a read then gives", async () => {
  const { owner, events } = await newTeam(api);
  const values = {
    title: "It's <b>100%</b>",
    description: "  # One\r\n",
    status: "done",
    priority: "high",
    due: "2026-03-12",
  };
  const { body } = await owner.rest("POST", "/tasks", {
    ...values,
    project: "eng",
    assignee: owner.id,
    labels: ["ui", "Bug", "bug"],
  });

  expect(body).toMatchObject({
    ...values,
    key: "ENG-1",
    project: "ENG",
    assignee: owner.email,
    labels: ["Bug", "ui"],
    version: 1,
  });
  expect((await owner.rest("GET", "/tasks/eng-1")).body).toEqual(body);
  const { description, ...summary } = body;
  expect((await owner.rest("GET", "/tasks")).body.items).toEqual([summary]);
  expect(await events("task.created")).toEqual([
    {
      seq: 5,
      type: "task.created",
      at: expect.any(String),
      occurredAt: body.createdAt,
      actor: owner.email,
      source: "api",
      commandId: expect.any(String),
      data: { task: summary },
    },
  ]);
});

test("a patch changes only what it names, and its event holds both values", async () => {
  const { owner, task, events } = await newTeam(api);
  const before = await task({
    description: "Text",
    labels: ["bug"],
    due: "2026-03-12",
    assignee: owner.email,
    priority: "low",
  });
  const { body } = await owner.rest("PATCH", "/tasks/ENG-1", { status: "done", due: null });

  const changed = { status: "done", statusCategory: "completed", due: null };
  expect(body).toEqual({
    ...before,
    ...changed,
    version: 2,
    updatedAt: body.updatedAt,
    completedAt: body.updatedAt,
  });
  expect((await owner.rest("GET", "/tasks/ENG-1")).body).toEqual(body);
  const [{ data }] = await events("task.updated");
  expect(data.before).toEqual({ status: "todo", statusCategory: "unstarted", due: "2026-03-12" });
  expect(data.after).toEqual(changed);
});

test("null clears whatever can be empty", async () => {
  const { owner, task } = await newTeam(api);
  await task({ description: "Text", labels: ["bug"], assignee: owner.email, priority: "low" });
  const { body } = await owner.rest("PATCH", "/tasks/ENG-1", {
    description: null,
    labels: null,
    assignee: null,
    priority: null,
  });
  expect(body).toMatchObject({ description: "", labels: [], assignee: null, priority: "none" });
});

test("a patch that changes nothing leaves no trace", async () => {
  const { owner, task, events } = await newTeam(api);
  const before = await task({ labels: ["bug"], assignee: owner.email });
  for (const patch of [
    {},
    { title: "A task", labels: ["BUG"], assignee: owner.id, removeLabels: ["other"] },
  ]) {
    expect((await owner.rest("PATCH", "/tasks/ENG-1", patch)).body).toEqual(before);
  }
  expect(await events("task.updated")).toEqual([]);
});

test("edits made at once to different things all survive", async () => {
  const { owner, task } = await newTeam(api);
  await task({ labels: ["old"] });
  const patches = [
    { title: "New" },
    { priority: "urgent" },
    { status: "done" },
    { addLabels: ["a"] },
    { addLabels: ["b"] },
    { removeLabels: ["OLD"] },
  ];
  await Promise.all(patches.map((patch) => owner.rest("PATCH", "/tasks/ENG-1", patch)));
  expect((await owner.rest("GET", "/tasks/ENG-1")).body).toMatchObject({
    title: "New",
    priority: "urgent",
    status: "done",
    labels: ["a", "b"],
    version: 7,
  });
});

test("an id made by the client names the task, and cannot be used twice", async () => {
  const { owner, task } = await newTeam(api);
  const id = crypto.randomUUID();
  await task({ id });
  expect(
    (await owner.rest("PATCH", `/tasks/${id.toUpperCase()}`, { title: "By id" })).body.key,
  ).toBe("ENG-1");
  expect((await owner.rest("POST", "/tasks", { id, project: "ENG", title: "Again" })).status).toBe(
    409,
  );
});

test("an archived task is listed only on request", async () => {
  const { owner, task } = await newTeam(api);
  await task({ archived: true });
  await task();
  const keys = async (query) =>
    (await owner.rest("GET", `/tasks${query}`)).body.items.map(({ key }) => key);
  expect([await keys(""), await keys("?archived=true")]).toEqual([["ENG-2"], ["ENG-1", "ENG-2"]]);
});

test("comments page oldest first; history pages newest first, without reordering", async () => {
  const { owner, task } = await newTeam(api);
  await task();
  for (const body of ["one", "    two", "three"])
    await owner.rest("POST", "/tasks/ENG-1/comments", { body });
  const first = (await owner.rest("GET", "/tasks/ENG-1/comments?limit=2")).body;
  const second = (
    await owner.rest("GET", `/tasks/ENG-1/comments?limit=2&cursor=${first.nextCursor}`)
  ).body;
  expect([...first.items, ...second.items].map(({ body }) => body)).toEqual([
    "one",
    "    two",
    "three",
  ]);
  expect(second).toMatchObject({ items: [{ author: owner.email }], nextCursor: null });

  for (const patch of [{ title: "B" }, { rank: "a0" }, { rank: "a1", status: "done" }])
    await owner.rest("PATCH", "/tasks/ENG-1", patch);
  const newer = await owner.trpc.tasks.history.query({ task: "ENG-1", limit: 2 });
  const older = await owner.trpc.tasks.history.query({ task: "ENG-1", cursor: newer.nextCursor });
  expect(newer.items.map(({ data }) => data.task.version)).toEqual([4, 2]);
  expect(older).toMatchObject({ items: [{ type: "task.created" }], nextCursor: null });
});
