import { LIMITS } from "@taskloom/shared";
import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

async function twoProjects() {
  const team = await newTeam(api);
  const { trpc } = team.owner;
  await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
  for (const project of ["ENG", "OPS"]) {
    await trpc.fields.create.mutate({ project, key: "points", name: "Points", type: "number" });
  }
  return { ...team, trpc, get: (task) => trpc.tasks.get.query({ task, trashed: true }) };
}

test("one patch does to tasks of several projects what a single edit does, as one command", async () => {
  const { trpc, task, owner, events, get } = await twoProjects();
  const parent = await task();
  const start = { labels: ["old", "kept"], fields: { points: 1 } };
  const [alone, first] = [await task(start), await task(start)];
  const second = await task({ project: "OPS", labels: ["New"] });
  const patch = {
    status: "done",
    assignee: owner.id,
    addLabels: ["new"],
    removeLabels: ["old"],
    fields: { points: null },
    estimate: 3,
    parent: parent.key,
    archived: true,
  };
  await trpc.tasks.update.mutate({ task: alone.id, ...patch });

  const input = { tasks: [second.id, "eng-3", first.id], patch };
  const send = () => trpc.tasks.updateMany.mutate(input, { context: { key: "once" } });
  const { items } = await send();
  expect(await send()).toEqual({ items });
  expect(items).toMatchObject([
    { key: "OPS-1", labels: ["New"], assignee: owner.email, version: 2 },
    { key: "ENG-3", labels: ["kept", "New"], parent: parent.key, version: 2 },
  ]);
  for (const item of items) expect(await get(item.id)).toEqual({ ...item, description: "" });

  const [single, ...bulk] = await events("task.updated");
  expect(bulk.map(({ commandId }) => commandId)).toEqual(["once", "once"]);
  expect(bulk[1].data.before).toEqual(single.data.before);
  expect(bulk[1].data.after).toEqual(single.data.after);
  expect((await get(parent.id)).subtasks).toEqual({ done: 3, total: 3 });
});

test("a task that refuses is named, and nothing is changed", async () => {
  const { trpc, task, owner, events } = await twoProjects();
  await trpc.statuses.create.mutate({ project: "ENG", name: "QA", category: "started" });
  await task();
  await task({ project: "OPS" });
  const theirs = await (await newTeam(api)).task();
  const before = await events();
  const send = (tasks, patch) => owner.rest("POST", "/tasks/bulk/update", { tasks, patch });

  expect(await send(["ENG-1", "OPS-1"], { status: "qa", addLabels: ["made"] })).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining("OPS-1"), issues: [{ path: ["patch", "status"] }] },
  });
  for (const ref of ["ENG-9", theirs.id]) {
    expect(await send(["ENG-1", ref], { priority: "low" })).toMatchObject({
      status: 404,
      body: { message: expect.stringContaining(ref), issues: [{ path: ["tasks", 1] }] },
    });
  }
  expect((await send(["OPS-1", "ENG-1"], { parent: "ENG-1" })).body.message).toContain("ENG-1");
  expect((await send(["ENG-1"], { title: "Same" })).status).toBe(400);
  expect((await send([], {})).status).toBe(400);
  expect((await send(Array(LIMITS.bulk + 1).fill("ENG-1"), {})).body.message).toContain("1,000");
  const heavy = { fields: { points: "x".repeat(20_000) } };
  expect((await send(Array(LIMITS.bulk).fill("ENG-1"), heavy)).status).toBe(413);
  expect(await events()).toEqual(before);
  expect((await trpc.workspaces.current.query()).labels).toEqual([]);
});

test("a key that a task had before a move still names it", async () => {
  const { trpc, task } = await twoProjects();
  const { id } = await task();
  await trpc.tasks.move.mutate({ task: id, project: "OPS" });
  const { items } = await trpc.tasks.deleteMany.mutate({
    tasks: ["ENG-1", "OPS-1", id.toUpperCase()],
  });
  expect(items).toMatchObject([{ key: "OPS-1" }]);
});

test("deleting and restoring skip what is there already, and an emptied trash leaves no text", async () => {
  const { trpc, task, events } = await twoProjects();
  const tasks = [(await task({ title: "Secret" })).key, (await task({ project: "OPS" })).key];
  await trpc.tasks.delete.mutate({ task: "OPS-1" });
  const update = trpc.tasks.updateMany.mutate({ tasks, patch: { priority: "low" } });
  expect((await refusal(update)).message).toBe("OPS-1 is in the trash.");

  await trpc.tasks.deleteMany.mutate({ tasks });
  expect(await events("task.deleted")).toHaveLength(2);
  const { items } = await trpc.tasks.restoreMany.mutate({ tasks }, { context: { key: "back" } });
  expect(items).toMatchObject(tasks.map((key) => ({ key, trashedAt: null, version: 3 })));

  await trpc.tasks.delete.mutate({ task: "ENG-1" });
  await trpc.trash.empty.mutate();
  expect(JSON.stringify(await api.db.command.findMany())).not.toContain("Secret");
});

test("two edits of the same 1,000 tasks, named in opposite orders, both stand", async () => {
  const { trpc, task, owner } = await twoProjects();
  const { id } = await task();
  await api.db.$executeRaw`
    INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description, status_id,
      priority, rank, created_at, updated_at)
    SELECT workspace_id, gen_random_uuid(), project_id, n, title, title_key, '', status_id, priority,
      rank, created_at, updated_at
    FROM task, generate_series(2, ${LIMITS.bulk}::int) n WHERE id = ${id}::uuid`;
  const tasks = Array.from({ length: LIMITS.bulk }, (_, index) => `ENG-${index + 1}`);

  await Promise.all([
    trpc.tasks.updateMany.mutate({
      tasks,
      patch: { status: "done", addLabels: ["a"], fields: { points: 5 } },
    }),
    trpc.tasks.updateMany.mutate({
      tasks: tasks.toReversed(),
      patch: { assignee: owner.email, addLabels: ["b"] },
    }),
  ]);
  // An empty patch changes nothing, and answers with what is stored.
  const { items } = await trpc.tasks.updateMany.mutate({ tasks, patch: {} });
  const changed = {
    status: "done",
    assignee: owner.email,
    labels: ["a", "b"],
    fields: { points: 5 },
    version: 3,
  };
  expect(items).toMatchObject(tasks.map((key) => ({ key, ...changed })));
});
