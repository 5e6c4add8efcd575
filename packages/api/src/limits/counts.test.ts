import { expect } from "vitest";
import {
  copyRow,
  copyTask,
  expectAtMost,
  expectOneMore,
  expectRefused,
  limit,
} from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const { owner, task } = await newTeam(api, { project: false });
const { trpc } = owner;

let projects = 0;
async function newProject() {
  const { key } = await trpc.projects.create.mutate({ key: `P${++projects}`, name: "Project" });
  return key;
}
const count = async (project, q = "") => (await trpc.tasks.count.query({ project, q })).total;

limit("Links of a task", async (max) => {
  const project = await newProject();
  const { id } = await task({ project });
  const [last, more, ...others] = await copyTask(api, id, max + 1);
  const { workspaceId } = await api.db.task.findFirstOrThrow({ where: { id } });
  await api.db.taskLink.createMany({
    data: others.map((toId) => ({ workspaceId, fromId: id, kind: "duplicates", toId })),
  });
  const link = (from, other) => trpc.taskLinks.add.mutate({ task: from, type: "relates", other });
  await link(id, last);
  await expectRefused(link(id, more), max);
  await expectRefused(link(more, id), max);
  expect((await trpc.taskLinks.list.query({ task: id })).items).toHaveLength(max);
});

limit("Attachments on a task", async (max) => {
  const { key } = await task({ project: await newProject() });
  const { id } = (await owner.upload(key)).body;
  await copyRow(api, "attachment", id, max - 1);
  await trpc.attachments.delete.mutate({ attachment: id });
  expect((await owner.upload(key)).status).toBe(201);
  expect((await owner.upload(key)).body.message).toContain(`at most ${max}`);
  await expectRefused(trpc.attachments.restore.mutate({ attachment: id }), max);
});

limit("Statuses in a project", async (max) => {
  const project = await newProject();
  const { items } = await trpc.statuses.list.query({ project });
  await copyRow(api, "status", items[0].id, max - items.length - 1, { key: "'s' || n" });
  await expectOneMore(max, (name) =>
    trpc.statuses.create.mutate({ project, name, category: "started" }),
  );
});

limit("Fields in a project", async (max) => {
  const project = await newProject();
  const add = (key) => trpc.fields.create.mutate({ project, key, name: key, type: "text" });
  await add("first");
  const { id } = await api.db.field.findFirstOrThrow({ where: { project: { key: project } } });
  await copyRow(api, "field", id, max - 1, { key: "'f' || n" });
  await trpc.fields.delete.mutate({ project, field: "first" });
  await expectOneMore(max, add);
  await expectRefused(trpc.fields.restore.mutate({ project, field: "first" }), max);
});

limit("Unfinished cycles in a project", async (max) => {
  const project = await newProject();
  const add = (name) => trpc.cycles.create.mutate({ project, name });
  await copyRow(api, "cycle", (await add("first")).id, max - 2, {
    number: "n + 1",
    starts_on: "original.ends_on + n",
    ends_on: "original.ends_on + n",
  });
  await expectOneMore(max, add);
});

/** No way of getting a view among the `shared` ones, or the others, passes `max`. */
async function fillViews(max, shared) {
  const { views } = (await newTeam(api, { project: false })).owner.trpc;
  const add = (name) => views.create.mutate({ name, shared });
  const { id } = await add("first");
  const other = await views.create.mutate({ name: "other", shared: !shared });
  await copyRow(api, "saved_view", id, max - 1);
  await views.delete.mutate({ view: id });
  await expectOneMore(max, add);
  await expectRefused(views.restore.mutate({ view: id }), max);
  await expectRefused(views.update.mutate({ view: other.id, shared }), max);
}

limit("Personal views of a member", (max) => fillViews(max, false));

limit("Views of the team", (max) => fillViews(max, true));

limit("Calendar feeds of a member", async (max) => {
  const add = () => trpc.calendar.createFeed.mutate({});
  await copyRow(api, "calendar_feed", (await add()).id, max - 2, { hash: "n" });
  await expectOneMore(max, add);
});

limit("Webhooks in a workspace", async (max) => {
  const add = () => trpc.webhooks.create.mutate({ url: api.url, events: ["*"] });
  await copyRow(api, "webhook", (await add()).id, max - 2);
  await expectOneMore(max, add);
});

limit("Tasks in a bulk edit or a selection", async (max) => {
  const project = await newProject();
  const ids = await copyTask(api, (await task({ project })).id, max + 1);
  await expectAtMost(max, (size) =>
    trpc.tasks.updateMany.mutate({ tasks: ids.slice(0, size), patch: { priority: "low" } }),
  );
  expect(await count(project, "priority:low")).toBe(max);
});

/** `change` is refused with a task and `max` copies of it, and taken with one copy fewer. */
async function expectTasksAtMost(max, { id }, change, columns = {}) {
  const [extra] = await copyTask(api, id, max, columns);
  await expectRefused(change(), max);
  await api.db.task.deleteMany({ where: { id: extra } });
  await change();
}

limit("Tasks in a move to another project", async (max) => {
  const [from, project] = [await newProject(), await newProject()];
  const parent = await task({ project: from });
  const move = () => trpc.tasks.move.mutate({ task: parent.id, project, subtasks: true });
  await expectTasksAtMost(max, parent, move, { parent_id: "original.id" });
  expect([await count(from), await count(project)]).toEqual([0, max]);
});

limit("Tasks in a status that is deleted", async (max) => {
  const project = await newProject();
  await expectTasksAtMost(max, await task({ project, status: "backlog" }), () =>
    trpc.statuses.delete.mutate({ project, status: "backlog", moveTo: "todo" }),
  );
  expect(await count(project, "status:todo")).toBe(max);
});

limit("Tasks in a cycle that is deleted", async (max) => {
  const project = await newProject();
  await trpc.cycles.create.mutate({ project });
  await expectTasksAtMost(max, await task({ project, cycle: 1 }), () =>
    trpc.cycles.delete.mutate({ project, cycle: "1" }),
  );
  expect(await count(project, "cycle:none")).toBe(max);
});
