import { expect, test } from "vitest";
import { browser, refusal, restClient } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { restRoutes } from "../http/rest-routes.ts";

const api = await apiForFile();

const VIEW = crypto.randomUUID();
let attachment;
const COMMENT = crypto.randomUUID();
const BODIES = {
  "POST /projects": { key: "NEW", name: "New" },
  "POST /projects/{project}/fields": { key: "x", name: "X", type: "text" },
  // A viewer may keep views of their own, but not the team's.
  "POST /views": { name: "New", shared: true },
  "POST /labels": { name: "new" },
  "POST /tasks": { project: "ENG", title: "New" },
  "POST /tasks/bulk/update": { tasks: ["ENG-1"], patch: { priority: "low" } },
  "POST /tasks/bulk/delete": { tasks: ["ENG-1"] },
  "POST /tasks/bulk/restore": { tasks: ["ENG-1"] },
  "POST /tasks/{task}/links": { type: "blocks", other: "ENG-2" },
  "POST /tasks/{task}/move": { project: "ENG" },
  "POST /tasks/{task}/comments": { id: COMMENT, body: "Hello" },
  "PATCH /tasks/{task}/comments/{comment}": { body: "Hello again" },
};

/** Calls each REST route that passes `which`, and gives the statuses by route. */
async function statuses(rest, which, task = "ENG-1") {
  const answers = {};
  for (const { method, path } of restRoutes().filter(which)) {
    const address = path
      .replace("{task}", task)
      .replace("{project}", "ENG")
      .replace("{attachment}", attachment)
      .replace("{comment}", COMMENT)
      .replace("{cycle}", "1")
      .replace("{field}", "x")
      .replace("{label}", crypto.randomUUID())
      .replace("{person}", crypto.randomUUID())
      .replace("{type}/{other}", "blocks/ENG-2")
      .replace("{status}", "todo")
      .replace("{view}", VIEW);
    answers[`${method} ${path}`] = (
      await rest(method, address, BODIES[`${method} ${path}`])
    ).status;
  }
  return answers;
}
// Only admins see webhooks and imports, whose own tests cover that.
const reads = ({ method, path }) => method === "GET" && !/^\/(webhooks|imports)/.test(path);
// A viewer may keep calendar feeds, whose own tests cover that.
const writes = ({ method, path }) => method !== "GET" && !path.startsWith("/calendar/feeds");
// Even a viewer keeps an inbox.
const isOwn = ({ procedure }) => procedure.startsWith("inbox.");
const distinct = (answers) => [...new Set(Object.values(answers))];

test("a viewer and a read-only token read everything and write nothing", async () => {
  const team = await newTeam(api);
  await team.task();
  attachment = (await team.owner.upload("ENG-1")).body.id;
  await team.owner.rest("POST", "/views", { id: VIEW, name: "Ours", shared: true });
  await team.owner.rest("POST", "/projects/ENG/cycles");
  const viewer = await team.add("viewer");
  const { trpc } = await team.owner.signIn();
  const { token } = await trpc.tokens.create.mutate({ name: "Reports", readOnly: true });
  const before = await team.events();

  for (const rest of [viewer.rest, restClient(api.url, token)]) {
    expect(distinct(await statuses(rest, reads))).toEqual([200]);
    expect(distinct(await statuses(rest, (route) => writes(route) && !isOwn(route)))).toEqual([
      403,
    ]);
  }
  expect(await team.events()).toEqual(before);
});

test("an editor writes tasks, comments and cycles, but not projects or members", async () => {
  const team = await newTeam(api);
  await Promise.all([team.task(), team.task()]);
  const editor = await team.add("editor");
  const under = (prefix) => (route) => writes(route) && route.path.startsWith(prefix);
  const plans = under("/projects/{project}/cycles");
  const manages = (route) => under("/projects")(route) && !plans(route);
  expect(distinct(await statuses(editor.rest, manages))).toEqual([403]);
  expect(distinct(await statuses(editor.rest, plans)).sort()).toEqual([200, 201]);
  expect(distinct(await statuses(editor.rest, under("/tasks"))).sort()).toEqual([200, 201]);

  const { trpc } = await editor.signIn();
  for (const call of [
    () => trpc.invitations.create.mutate({ role: "viewer" }),
    () => trpc.invitations.list.query(),
    () => trpc.members.changeRole.mutate({ person: editor.id, role: "admin" }),
    () => trpc.members.remove.mutate({ person: team.owner.id }),
    () => trpc.statuses.create.mutate({ project: "ENG", name: "QA", category: "started" }),
    () => trpc.trash.empty.mutate(),
    () => trpc.workspaces.update.mutate({ name: "Mine" }),
    () => trpc.workspaces.create.mutate({ name: "Mine", slug: "mine" }),
  ]) {
    expect((await refusal(call())).code).toBe("forbidden");
  }
});

test("another workspace's task is not found, by key or by id", async () => {
  const [ours, theirs] = [await newTeam(api), await newTeam(api)];
  const secret = await theirs.task();
  for (const ref of [secret.key, secret.id]) {
    expect(
      distinct(await statuses(ours.owner.rest, ({ path }) => path.includes("{task}"), ref)),
    ).toEqual([404]);
  }
  expect((await ours.owner.rest("GET", "/tasks")).body.items).toEqual([]);
  expect((await refusal(ours.task({ assignee: theirs.owner.id }))).issues[0].path).toEqual([
    "assignee",
  ]);

  const { cookie } = await ours.owner.signIn();
  const { trpc } = browser(api.url, theirs.slug, { cookie: cookie() });
  expect((await refusal(trpc.tasks.get.query({ task: secret.id }))).code).toBe("not_found");
});

test("a token is shown once, stored hashed, and stops working when revoked", async () => {
  const team = await newTeam(api);
  const { trpc } = await team.owner.signIn();
  const create = () => trpc.tokens.create.mutate({ name: "CI" }, { context: { key: "k" } });
  const made = await create();
  expect(await create()).toEqual({ ...made, token: null });
  const stored = [
    await api.db.apiToken.findMany(),
    await api.db.command.findMany(),
    await team.events(),
  ];
  expect(JSON.stringify([stored, await trpc.tokens.list.query()])).not.toContain(made.token);

  const rest = restClient(api.url, made.token);
  expect((await rest("GET", "/tasks")).status).toBe(200);
  expect((await trpc.tokens.list.query())[0].lastUsedAt).not.toBeNull();
  const other = await (await team.add("admin")).signIn();
  expect((await refusal(other.trpc.tokens.revoke.mutate({ token: made.id }))).code).toBe(
    "not_found",
  );
  await trpc.tokens.revoke.mutate({ token: made.id });
  expect((await rest("GET", "/tasks")).status).toBe(401);
});

test("a token cannot make tokens or invitations", async () => {
  const { trpc } = (await newTeam(api)).owner;
  expect((await refusal(trpc.tokens.create.mutate({ name: "Heir" }))).code).toBe("forbidden");
  expect((await refusal(trpc.invitations.create.mutate({ role: "owner" }))).code).toBe("forbidden");
});

test("a write with a cookie is refused from another origin", async () => {
  const team = await newTeam(api);
  const { cookie } = await team.owner.signIn();
  const create = (headers) =>
    browser(api.url, team.slug, { cookie: cookie(), ...headers }).trpc.tasks.create.mutate({
      project: "ENG",
      title: "A",
    });

  for (const headers of [
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
    { "sec-fetch-site": "cross-site" },
  ]) {
    expect((await refusal(create(headers))).code).toBe("forbidden");
  }
  expect((await create({ origin: api.url })).key).toBe("ENG-1");
  expect((await create({ "sec-fetch-site": "same-origin" })).key).toBe("ENG-2");
});
