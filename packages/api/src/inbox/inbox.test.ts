import { unwrapOrThrow } from "@taskloom/kit";
import { mentionOf } from "@taskloom/shared";
import { beforeEach, expect, test } from "vitest";
import { openStream, restClient } from "../../test/clients.ts";
import { jobsSettled } from "../../test/jobs.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { createTask } from "../tasks/create-task.ts";
import { commit } from "../write/work.ts";
import { remind } from "./remind.ts";

const api = await apiForFile({ jobs: true });
const team = await newTeam(api);
const ana = team.owner;
const [ben, cleo] = [await team.add("editor", "Ben"), await team.add("viewer", "Cleo")];
const { id: workspaceId } = await api.db.workspace.findFirst({ where: { slug: team.slug } });
const at = ({ id }) => mentionOf({ id, name: "Someone" });

beforeEach(async () => {
  await jobsSettled(api);
  await api.db.notification.deleteMany();
});

async function inbox({ rest }, query = "") {
  await jobsSettled(api);
  return (await rest("GET", `/inbox${query}`)).body.items;
}
const kinds = async (member) => (await inbox(member, "?unread=true")).map(({ kind }) => kind);
const readAll = async ({ rest }) => (await jobsSettled(api), rest("POST", "/inbox/mark-all-read"));
const edit = ({ rest }, { key }, patch) => rest("PATCH", `/tasks/${key}`, patch);
const comment = async ({ rest }, { key }, body) =>
  (await rest("POST", `/tasks/${key}/comments`, { body })).body;

test("the assignee and the mentioned are told, once each, and never the actor", async () => {
  const description = `${at(ana)} ${at(ben)} ${at(cleo)} ${at({ id: crypto.randomUUID() })}`;
  const task = await team.task({ title: "Crash", assignee: ben.email, description });
  expect(await inbox(ben)).toMatchObject([
    { kind: "assigned", actor: ana.email, read: false, task: { key: task.key, title: "Crash" } },
  ]);
  expect([await kinds(ana), await kinds(cleo)]).toEqual([[], ["mentioned"]]);
});

test("only a new mention is news, in a description or a comment", async () => {
  const task = await team.task({ description: at(ben) });
  const { id } = await comment(ana, task, `Ask ${at(ben)}, not \`${at(cleo)}\``);
  expect((await inbox(ben))[0].comment.excerpt).toMatch(/^Ask @Someone, not/);
  await readAll(ben);
  await ben.rest("POST", `/tasks/${task.key}/unwatch`);

  await edit(ana, task, { description: `${at(ben)} again` });
  await ana.rest("PATCH", `/tasks/${task.key}/comments/${id}`, { body: `${at(ben)} ${at(cleo)}` });
  expect([await kinds(ben), await kinds(cleo)]).toEqual([[], ["mentioned"]]);

  await ana.rest("DELETE", `/tasks/${task.key}/comments/${id}`);
  expect(await kinds(cleo)).toEqual([]);
});

test("watchers hear of comments, and of changes in one notification until they read it", async () => {
  const task = await team.task();
  await cleo.rest("POST", `/tasks/${task.key}/watch`);
  await comment(ben, task, "On it");
  await edit(ana, task, { priority: "high" });
  await jobsSettled(api);
  await edit(ben, task, { status: "done" });
  expect(await inbox(cleo)).toMatchObject([
    { kind: "changed", changes: ["status", "priority"], actor: ben.email },
    { kind: "commented", comment: { excerpt: "On it" } },
  ]);
  expect(await inbox(ben)).toMatchObject([{ changes: ["priority"] }]);
  expect(await kinds(ana)).toEqual(["changed", "commented"]);

  await readAll(cleo);
  await edit(ana, task, { rank: "a5" });
  expect(await kinds(cleo)).toEqual([]);
  await edit(ana, task, { title: "Renamed" });
  expect(await inbox(cleo, "?unread=true")).toMatchObject([{ changes: ["title"] }]);
});

test("stopping holds, even straight after a comment, until one is addressed again", async () => {
  const task = await team.task();
  await comment(ben, task, "Just passing");
  await ben.rest("POST", `/tasks/${task.key}/unwatch`);
  await ana.rest("POST", `/tasks/${task.key}/unwatch`);
  await readAll(ana);
  await comment(ana, task, "Anyone?");
  expect(await kinds(ben)).toEqual([]);
  const watchers = async () => (await ben.rest("GET", `/tasks/${task.key}/watchers`)).body;
  expect(await watchers()).toEqual({ items: [ana.email], watching: false });

  await edit(ana, task, { assignee: ben.email });
  await jobsSettled(api);
  await edit(ana, task, { assignee: null });
  expect(await kinds(ben)).toEqual(["changed", "assigned"]);
  expect((await watchers()).watching).toBe(true);
});

test("an inbox is its owner's, is paged, and leaves out what is in the trash", async () => {
  const tasks = [];
  for (const title of ["a", "b", "c"]) tasks.push(await team.task({ title, assignee: ben.email }));
  const [c, b, a] = await inbox(ben);
  const { nextCursor } = (await ben.rest("GET", "/inbox?limit=2")).body;
  expect(await inbox(ben, `?cursor=${nextCursor}`)).toEqual([a]);

  const mark = async ({ rest }, { id }, read) =>
    (await rest("POST", "/inbox/mark", { notifications: [id], read })).body;
  await mark(ana, a, true);
  expect(await mark(ben, b, true)).toEqual({ unread: 2 });
  expect(await mark(ben, b, false)).toEqual({ unread: 3 });
  const until = new Date(Date.parse(a.notifiedAt) - 1).toISOString();
  expect((await ben.rest("POST", "/inbox/mark-all-read", { until })).body).toEqual({ unread: 3 });

  await ana.rest("DELETE", `/tasks/${c.task.key}`);
  expect(await inbox(ben)).toEqual([b, a]);
  expect((await ben.rest("GET", "/inbox/count")).body).toEqual({ unread: 2 });

  const { trpc } = await ben.signIn();
  const { token } = await trpc.tokens.create.mutate({ name: "Reports", readOnly: true });
  expect((await restClient(api.url, token)("POST", "/inbox/mark-all-read")).status).toBe(403);
});

test("a browser's stream says when its inbox changes, and the log does not", async () => {
  const { trpc, cookie } = await cleo.signIn();
  const { epoch, seq } = await trpc.workspaces.current.query();
  const headers = { authorization: "", cookie: cookie(), "x-taskloom-workspace": team.slug };
  using stream = await openStream(api.url, "", { epoch, after: seq }, headers);
  await stream.until(({ kind }) => kind === "live");
  await team.task({ assignee: cleo.email });
  await stream.until(({ kind }) => kind === "live");
  expect(await trpc.inbox.count.query()).toEqual({ unread: 1 });
  expect((await trpc.workspaces.current.query()).seq).toBe(seq + 1);
});

test("a reminder comes once, as the day begins in the project's time zone", async () => {
  await ana.rest("POST", "/projects", { key: "NZ", name: "NZ", timeZone: "Pacific/Auckland" });
  await ana.rest("POST", "/projects", { key: "BR", name: "BR", timeZone: "America/Sao_Paulo" });
  const due = "2099-01-15";
  await team.task({ project: "NZ", due, assignee: ben.email });
  await team.task({ project: "NZ", due, assignee: ben.email, status: "done" });
  await team.task({ project: "BR", due });
  await readAll(ben);
  async function remindedAt(instant) {
    await remind(api.services, new Date(instant));
    const all = [...(await inbox(ben, "?unread=true")), ...(await inbox(ana, "?unread=true"))];
    await Promise.all([readAll(ben), readAll(ana)]);
    return all.map(({ kind, task, due }) => `${kind} ${task.key} ${due}`);
  }
  expect(await remindedAt("2099-01-14T10:59:00Z")).toEqual([]);
  expect(await remindedAt("2099-01-14T11:00:00Z")).toEqual(["due NZ-1 2099-01-15"]);
  expect(await remindedAt("2099-01-15T02:59:00Z")).toEqual([]);
  // No server ran on the day itself.
  expect(await remindedAt("2099-01-16T12:00:00Z")).toEqual(["due BR-1 2099-01-15"]);
});

test.each(["import", "sample"])("a task whose source is %s is no news", async (source) => {
  const due = new Date().toISOString().slice(0, 10);
  const input = { project: "ENG", title: "Old", assignee: ben.email, description: at(cleo), due };
  unwrapOrThrow(
    await commit(api, { source }, ({ enter }) => createTask(enter(workspaceId, null), input)),
  );
  await remind(api.services, new Date());
  expect([await kinds(ben), await kinds(cleo)]).toEqual([[], []]);
});
