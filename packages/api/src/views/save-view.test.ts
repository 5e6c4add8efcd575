import { expect, test } from "vitest";
import { openStream } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { owner } = team;
const [editor, viewer] = [await team.add("editor"), await team.add("viewer")];
const save = async (member, view) => (await member.rest("POST", "/views", view)).body;
const namesFor = async (member) =>
  (await member.trpc.workspaces.current.query()).views.map(({ name }) => name);

test("a view is saved, changed by a patch, deleted and restored", async () => {
  await owner.trpc.fields.create.mutate({
    project: "ENG",
    key: "points",
    name: "Points",
    type: "number",
  });
  const settings = {
    project: "ENG",
    q: "assignee:me fields.points>3",
    layout: "board",
    groupBy: "fields.points",
    sort: "due",
    order: "desc",
    columns: ["due", "fields.points"],
    shared: true,
  };
  const view = await save(owner, { name: "Big", ...settings });
  expect(view).toMatchObject({ ...settings, ownerId: owner.id });
  const path = `/views/${view.id}`;

  await owner.trpc.fields.delete.mutate({ project: "ENG", field: "points" });
  const renamed = { ...view, name: "Large" };
  expect((await editor.rest("PATCH", path, { name: "Large" })).body).toEqual(renamed);
  expect((await team.events("view.updated")).at(-1).data).toEqual({ view: renamed, before: view });
  expect((await viewer.rest("GET", "/views")).body.items).toEqual([renamed]);

  await editor.rest("DELETE", path);
  expect((await owner.rest("GET", path)).status).toBe(404);
  expect((await owner.rest("POST", `${path}/restore`)).body).toEqual(renamed);
  await owner.rest("DELETE", path);
  await owner.trpc.trash.empty.mutate();
  expect((await owner.rest("POST", `${path}/restore`)).status).toBe(404);
});

test.each([
  ["q", "status:tood"],
  ["q", "(a"],
  ["sort", "fields.nothing"],
  ["groupBy", "fields.nothing"],
  ["columns", ["fields.nothing"]],
  ["project", "NOPE"],
])("a view with a bad %s is refused", async (name, value) => {
  expect((await save(owner, { name: "Bad", [name]: value })).issues).toMatchObject([
    { path: [name] },
  ]);
});

test("a viewer keeps personal views, and cannot make or change the team's", async () => {
  const own = await save(viewer, { name: "Mine" });
  const shared = await save(editor, { name: "Ours", shared: true });
  const refusals = [
    await viewer.rest("POST", "/views", { name: "No", shared: true }),
    await viewer.rest("PATCH", `/views/${own.id}`, { shared: true }),
    await viewer.rest("PATCH", `/views/${shared.id}`, { name: "No" }),
    await viewer.rest("DELETE", `/views/${shared.id}`),
    await owner.rest("PATCH", `/views/${shared.id}`, { shared: false }),
    await owner.rest("GET", `/views/${own.id}`),
    await owner.rest("DELETE", `/views/${own.id}`),
    await (await newTeam(api)).owner.rest("GET", `/views/${shared.id}`),
  ];
  expect(refusals.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403, 404, 404, 404]);
  expect([await namesFor(viewer), await namesFor(owner)]).toEqual([["Mine", "Ours"], ["Ours"]]);
});

test("only its owner hears of a view while it is personal, in the log and in the stream", async () => {
  const { epoch, seq } = await owner.trpc.workspaces.current.query();
  const { id: view } = await save(editor, { name: "Draft" });
  for (const patch of [
    { name: "Second" },
    { name: "Public", shared: true },
    { name: "Again", shared: false },
  ]) {
    await editor.trpc.views.update.mutate({ view, ...patch });
  }
  await editor.trpc.views.delete.mutate({ view });
  await team.task();

  async function heardBy(member) {
    using stream = await openStream(api.url, member.token, { epoch, after: seq });
    const streamed = await stream.until(({ event }) => event?.type === "task.created");
    const { items } = await member.trpc.events.list.query({ after: seq });
    expect(streamed).toEqual(items);
    return items.slice(0, -1).map(({ type, data }) => `${type} ${data.view.name}`);
  }
  expect(await heardBy(owner)).toEqual(["view.created Public", "view.deleted Public"]);
  expect(await heardBy(editor)).toEqual([
    "view.created Draft",
    "view.updated Second",
    "view.deleted Second",
    "view.created Public",
    "view.deleted Public",
    "view.created Again",
    "view.deleted Again",
  ]);
});
