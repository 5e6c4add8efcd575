import { documented } from "@taskloom/shared/testing/limits";
import { describe, expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { addAliases } from "./aliases.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { trpc, rest } = team.owner;

const get = ({ id }) => trpc.tasks.get.query({ task: id, trashed: true });
const update = ({ id }, patch) => trpc.tasks.update.mutate({ task: id, ...patch });
const trash = ({ id }) => trpc.tasks.delete.mutate({ task: id });
const link = (task, type, other) =>
  trpc.taskLinks.add.mutate({ task: task.id, type, other: other.id });
const linksOf = async ({ key }) =>
  (await rest("GET", `/tasks/${key}/links`)).body.items.map(({ type, other }) => [type, other.key]);
const move = ({ id }, project, more = {}) => trpc.tasks.move.mutate({ task: id, project, ...more });
const several = (count, values = {}) =>
  Promise.all(Array.from({ length: count }, () => team.task(values)));
const chain = (...tasks) => tasks.map(({ key }) => key).join(" → ");
const codesOf = (calls) =>
  Promise.all(
    calls.map((call) => call.then(() => "ok").catch(async () => (await refusal(call)).code)),
  );

async function eventsOf(change) {
  const { seq } = await trpc.workspaces.current.query();
  await change();
  return (await rest("GET", `/events?after=${seq}`)).body.items;
}

async function project(key, fields = {}) {
  await trpc.projects.create.mutate({ key, name: key });
  for (const [name, rules] of Object.entries(fields)) {
    await trpc.fields.create.mutate({ project: key, key: name, name, ...rules });
  }
}

test("a stale version is a 409, but news of a sub-task makes no version stale", async () => {
  const task = await team.task();
  const patch = (body) => rest("PATCH", `/tasks/${task.key}`, body);
  await team.task({ parent: task.key });
  expect(await patch({ estimate: 0.5, version: 1 })).toMatchObject({
    status: 200,
    body: { estimate: 0.5, version: 3 },
  });
  for (const version of [1, 2, 4]) {
    expect(await patch({ title: "Late", version })).toMatchObject({
      status: 409,
      body: { issues: [{ path: ["version"] }] },
    });
  }
  expect((await rest("DELETE", `/tasks/${task.key}?version=2`)).status).toBe(409);
  expect((await rest("DELETE", `/tasks/${task.key}?version=3`)).body.title).toBe("A task");

  const raced = await team.task();
  const edits = ["A", "B", "C"].map((title) => update(raced, { title, version: 1 }));
  expect((await codesOf(edits)).sort()).toEqual(["conflict", "conflict", "ok"]);
});

test.each([
  ["estimate", -1],
  ["estimate", 0.001],
  ["estimate", "3"],
  ["parent", "ENG-9999"],
  ["parent", "nonsense"],
])("a task whose %s is %j is refused", async (name, value) => {
  expect(await refusal(team.task({ [name]: value }))).toMatchObject({
    code: "invalid",
    issues: [{ path: [name] }],
  });
});

describe("sub-tasks", () => {
  test("progress goes by category, also when sub-tasks change at once", async () => {
    const [parent, other] = await several(2);
    const children = await several(6, { parent: parent.key.toLowerCase() });
    expect(children[0]).toEqual({ ...(await get(children[0])), parent: parent.key });
    const [a, b, c, d, e] = children;
    await Promise.all([
      update(a, { status: "done" }),
      update(b, { status: "done", archived: true }),
      update(c, { status: "canceled" }),
      update(d, { parent: other.id }),
      trash(e),
    ]);
    expect((await get(parent)).subtasks).toEqual({ done: 2, total: 3 });
    expect((await get(other)).subtasks).toEqual({ done: 0, total: 1 });

    expect(await eventsOf(() => update(a, { parent: null }))).toMatchObject([
      { type: "task.updated", data: { before: { parent: parent.key }, after: { parent: null } } },
      {
        type: "task.refreshed",
        data: { task: { id: parent.id, subtasks: { done: 1, total: 2 } } },
      },
    ]);
    expect((await trpc.tasks.history.query({ task: parent.id })).items).toHaveLength(1);
  });

  test("ten levels are allowed, counting those that a task brings along", async () => {
    const line = [await team.task()];
    const max = documented("Levels of sub-tasks below the top task");
    while (line.length <= max) line.push(await team.task({ parent: line.at(-1).id }));
    expect((await refusal(team.task({ parent: line[max].id }))).message).toContain("10 levels");
    const top = await team.task();
    expect((await refusal(update(line[0], { parent: top.id }))).message).toContain("10 levels");
    expect((await update(line[1], { parent: top.id })).parent).toBe(top.key);

    expect((await refusal(update(line[1], { parent: line[3].id }))).message).toContain(
      chain(line[1], line[3], line[2], line[1]),
    );
    expect((await refusal(update(top, { parent: top.key }))).code).toBe("invalid");
  });

  test("sub-tasks outlive their parent, and are freed when it is deleted for good", async () => {
    const parent = await team.task();
    const [child, doomed] = await several(2, { parent: parent.id });
    await Promise.all([trash(parent), trash(doomed)]);
    expect(await update(child, { parent: parent.key })).toEqual(child);
    expect((await refusal(team.task({ parent: parent.id }))).message).toContain("in the trash");

    const events = await eventsOf(() => trpc.trash.empty.mutate());
    expect(await get(child)).toMatchObject({ parent: null, parentId: null, version: 2 });
    expect(events.find(({ data }) => data.task?.id === child.id).data).toMatchObject({
      task: { parent: null },
      before: { parent: parent.key },
    });
  });
});

describe("links", () => {
  test("a link is one fact, seen and removed from either end", async () => {
    const [a, b] = await several(2);
    expect(await eventsOf(() => link(a, "blocks", b))).toMatchObject([
      {
        type: "task.linked",
        data: { task: { id: a.id }, type: "blocks", other: { blocked: true } },
      },
      { type: "task.linked", data: { task: { id: b.id }, type: "blocked_by" } },
      { type: "task.refreshed", data: { task: { id: b.id, blocked: true } } },
    ]);
    await link(b, "relates", a);
    const again = () => Promise.all([link(b, "blocked_by", a), link(a, "relates", b)]);
    expect(await eventsOf(again)).toEqual([]);
    expect(await linksOf(b)).toEqual([
      ["blocked_by", a.key],
      ["relates", a.key],
    ]);

    const removed = await rest("DELETE", `/tasks/${b.key}/links/blocked_by/${a.key}`);
    expect(removed.body.task.blocked).toBe(false);
    expect(await linksOf(a)).toEqual([["relates", b.key]]);
    expect((await refusal(link(a, "relates", a))).code).toBe("invalid");
    const stranger = await (await newTeam(api)).task();
    expect((await refusal(link(a, "relates", stranger))).code).toBe("not_found");
  });

  test("a task is blocked for as long as a blocker is open and out of the trash", async () => {
    await project("BLK");
    const task = await team.task();
    const blocker = await team.task({ project: "BLK", parent: task.id, title: "Confidential" });
    const input = { task: task.id, type: "blocked_by", other: blocker.id };
    await trpc.taskLinks.add.mutate(input, { context: { key: "stored" } });
    for (const [change, blocked, total] of [
      [() => update(blocker, { status: "canceled" }), false, 0],
      [() => update(blocker, { status: "backlog" }), true, 1],
      [() => trash(blocker), false, 0],
      [() => trpc.tasks.restore.mutate({ task: blocker.id }), true, 1],
      [() => trpc.projects.delete.mutate({ project: "BLK" }), false, 0],
      [() => trpc.projects.restore.mutate({ project: "BLK" }), true, 1],
    ]) {
      await change();
      expect(await get(task)).toMatchObject({ blocked, subtasks: { total } });
    }

    await trash(blocker);
    await trpc.trash.empty.mutate();
    expect(await linksOf(task)).toEqual([]);
    const kept = [await team.events(), await api.db.command.findMany()];
    expect(JSON.stringify(kept)).not.toContain("Confidential");
  });

  test("a refusal names the shortest loop, and only directed links make one", async () => {
    const [a, b, c, d] = await several(4);
    for (const [from, to] of [
      [a, b],
      [b, c],
      [c, d],
      [b, d],
    ])
      await link(from, "blocks", to);
    expect(await refusal(link(a, "blocked_by", d))).toMatchObject({
      code: "conflict",
      message: expect.stringContaining(chain(d, a, b, d)),
    });
    await link(d, "duplicates", a);
    expect((await refusal(link(a, "duplicates", d))).message).toContain(chain(a, d, a));
  });
});

test.each([
  ["parents", (from, to) => update(from, { parent: to.id })],
  ["blockers", (from, to) => link(from, "blocks", to)],
  ["duplicates", (from, to) => link(from, "duplicates", to)],
])("of racing edits that would make a loop of %s, one is refused", async (_, join) => {
  const [a, b, ...ring] = await several(8);
  expect((await codesOf([join(a, b), join(b, a)])).sort()).toEqual(["conflict", "ok"]);

  // No two of these edits share a task, and only all three together close the ring.
  for (const at of [0, 2, 4]) await join(ring[at], ring[at + 1]);
  const closing = [1, 3, 5].map((at) => join(ring[at], ring[(at + 1) % 6]));
  expect((await codesOf(closing)).sort()).toEqual(["conflict", "ok", "ok"]);
});

describe("moving", () => {
  const found = async (q) => (await trpc.tasks.list.query({ q })).items.map(({ id }) => id);

  test("every old key leads to the task, and is never given out again", async () => {
    await Promise.all([project("ONE"), project("TWO")]);
    const task = await team.task({ project: "ONE" });
    const child = await team.task({ parent: task.id });
    await move(task, "TWO");
    const { body } = await rest("POST", "/tasks/one-1/move", { project: "ENG" });
    expect(body).toMatchObject({ project: "ENG", formerKeys: ["ONE-1", "TWO-1"] });
    expect(await get(child)).toMatchObject({ parent: body.key, version: 3 });

    const { workspaceId } = await api.db.task.findFirstOrThrow({ where: { id: task.id } });
    const imported = { taskId: task.id, key: "acme/site#7", external: true };
    await addAliases({ db: api.db, workspaceId }, [imported]);
    for (const key of ["ONE-1", "two-1"]) {
      expect((await rest("GET", `/tasks/${key}`)).body.key).toBe(body.key);
      expect(await found(`key:${key}`)).toEqual([task.id]);
      expect(await found(`parent:${key}`)).toEqual([child.id]);
    }
    for (const q of ["ONE-1", imported.key]) {
      expect(await found(q)).toEqual([task.id]);
      expect((await trpc.tasks.search.query({ q })).items[0].task.id).toBe(task.id);
    }

    await trpc.projects.delete.mutate({ project: "ONE" });
    await trpc.trash.empty.mutate();
    await project("ONE");
    expect((await team.task({ project: "ONE" })).key).toBe("ONE-2");
  });

  test("values go where they fit, the rest wait, and what is required is asked for", async () => {
    const select = (...values) => ({ type: "select", options: values.map((value) => ({ value })) });
    await project("SRC", {
      size: { type: "number" },
      level: select("low", "high"),
      cost: { type: "money", currency: "USD" },
      note: { type: "text" },
    });
    await project("DST", {
      size: { type: "number" },
      level: { ...select("low"), required: true },
      cost: { type: "money", currency: "JPY" },
    });
    await trpc.statuses.create.mutate({ project: "SRC", name: "Review", category: "started" });
    const fields = { size: 3, level: "high", cost: 1200, note: "Mine" };
    const task = await team.task({ project: "SRC", status: "review", fields });
    const child = await team.task({ project: "SRC", parent: task.id });
    const grandchild = await team.task({ project: "SRC", parent: child.id, status: "done" });

    expect(await trpc.tasks.previewMove.query({ task: task.id, project: "DST" })).toEqual({
      status: "in_progress",
      subtasks: 2,
      needs: ["level"],
      leaves: ["level", "cost", "note"],
    });
    expect((await refusal(move(task, "DST"))).issues).toMatchObject([
      { path: ["fields", "level"] },
    ]);
    const events = await eventsOf(() => move(task, "DST", { fields: { level: "low" } }));
    const after = await Promise.all([task, child, grandchild].map(get));
    expect(after).toMatchObject(events.map(({ data }) => data.task));
    expect(after.map(({ key, parent, status, fields }) => [key, parent, status, fields])).toEqual([
      ["DST-1", null, "in_progress", { size: 3, level: "low" }],
      ["DST-2", "DST-1", "todo", { level: "low" }],
      ["DST-3", "DST-2", "done", { level: "low" }],
    ]);
    expect(after[2].completedAt).toBe(grandchild.completedAt);
    expect(await found("fields.note:mine")).toEqual([]);

    await update(task, { fields: { size: 5 } });
    await move(task, "ENG", { subtasks: false });
    expect((await move(task, "SRC")).fields).toEqual({ ...fields, size: 5 });
    expect(await get(child)).toMatchObject({ key: "DST-2", parent: "SRC-4" });
  });

  test("a cycle belongs to its project, and stays behind", async () => {
    await project("CYC");
    const days = { startsOn: "2099-01-01", endsOn: "2099-01-14" };
    const { number } = await trpc.cycles.create.mutate({ project: "CYC", ...days });
    const task = await team.task({ project: "CYC", cycle: number, estimate: 3 });
    const [{ data }] = await eventsOf(() => move(task, "ENG"));
    expect(data.before).toEqual({ key: "CYC-1", project: "CYC", cycle: number });
    expect(await get(task)).toMatchObject({ cycle: null, estimate: 3 });
  });

  test("edits that race a move are all kept", async () => {
    await project("FAR");
    const task = await team.task();
    const [, , child] = await Promise.all([
      move(task, "FAR"),
      trpc.tasks.update.mutate({ task: task.key, status: "done" }),
      team.task({ parent: task.key }),
    ]);
    expect(await get(task)).toMatchObject({ key: "FAR-1", status: "done", subtasks: { total: 1 } });
    expect((await get(child)).parent).toBe("FAR-1");
  });
});
