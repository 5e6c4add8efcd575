import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { ok } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { eventually, jobsSettled, runJob } from "../../test/jobs.ts";
import { startReceiver, withStatus } from "../../test/receiver.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { restRoutes } from "../http/rest-routes.ts";
import { createTask } from "../tasks/create-task.ts";
import { commit } from "../write/work.ts";
import { webhookUpkeepJob } from "./upkeep.ts";

const api = await apiForFile({ jobs: true, settings: { webhookAllowPrivate: true } });
const team = await newTeam(api);
const { rest } = team.owner;

/** A receiver with a webhook of its own. Both go when the test ends. */
async function subscribe(events, answer?) {
  const receiver = await startReceiver(answer);
  const { status, body } = await rest("POST", "/webhooks", { url: receiver.url, events });
  expect(status).toBe(201);
  const path = `/webhooks/${body.id}`;
  return Object.assign(receiver, {
    id: body.id,
    secret: body.secret,
    path,
    log: async (query = "") => (await rest("GET", `${path}/deliveries${query}`)).body.items,
    async [Symbol.asyncDispose]() {
      await rest("DELETE", path);
      receiver[Symbol.dispose]();
    },
  });
}

const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

/** Skips a webhook's back-off. Its job is then made again, as after a restore. */
async function makeDue({ id }) {
  const where = { webhookId: id, state: "pending" };
  await api.db.delivery.updateMany({ where, data: { nextAttemptAt: new Date(0) } });
  await runJob(api, webhookUpkeepJob);
  await jobsSettled(api);
}

test("a task made in a browser, over REST or MCP, or by an import fires the same signed event", async () => {
  await team.task({ title: "Too early" });
  await using hook = await subscribe(["task.created"]);
  const values = { project: "ENG", title: "Crash — 崩溃", priority: "high" };
  await (await team.owner.signIn()).trpc.tasks.create.mutate(values);
  await rest("POST", "/tasks", values);
  const mcp = new Client({ name: "test", version: "1" });
  const requestInit = { headers: { authorization: `Bearer ${team.owner.token}` } };
  await mcp.connect(new StreamableHTTPClientTransport(new URL("/mcp", api.url), { requestInit }));
  await mcp.callTool({ name: "create_task", arguments: values });
  await mcp.close();
  const { id: workspaceId } = await api.db.workspace.findFirst({ where: { slug: team.slug } });
  await commit(api, { source: "import" }, ({ enter }) =>
    createTask(enter(workspaceId, null), values),
  );
  await rest("PATCH", "/tasks/ENG-1", { title: "Not asked for" });
  await jobsSettled(api);

  const messages = hook.requests.map((request) => verify(hook.secret, request));
  const events = (await team.events("task.created")).slice(1);
  expect(messages).toEqual(
    events.map((event) => ({ ...event, workspaceId, timestamp: event.occurredAt })),
  );
  expect(messages.map(({ source }) => source)).toEqual(["web", "api", "mcp", "import"]);
  for (const message of messages) expect(message.data.task).toMatchObject(values);
  expect((await hook.log()).map(({ id, state }) => [id, state]).toReversed()).toEqual(
    hook.requests.map(({ headers }) => [headers["webhook-id"], "delivered"]),
  );
});

test("a wildcard covers every shared event in order, over more than one batch", async () => {
  await using hook = await subscribe(["*"]);
  await using labels = await subscribe(["label.*"]);
  await rest("POST", "/views", { name: "Mine", shared: false });
  await rest("POST", "/views", { name: "Ours", shared: true });
  const { workspaceId } = await api.db.webhook.findFirst({ where: { id: hook.id } });
  const view = (await team.events("view.created")).at(-2).data.view;
  await commit(api, { source: "api" }, async ({ enter }) => {
    const { record } = enter(workspaceId, null);
    for (let count = 0; count < 600; count++) record({ type: "view.deleted", data: { view } });
    return ok();
  });
  await rest("POST", "/labels", { name: "bug" });
  await jobsSettled(api);

  expect(hook.messages().map(({ type }) => type)).toEqual(["view.created", "label.created"]);
  expect(hook.messages()[0].data.view.name).toBe("Ours");
  expect(labels.messages().map(({ type }) => type)).toEqual(["label.created"]);
});

test("a refused message is tried again under the same id, given up, and replayed", async () => {
  await using hook = await subscribe(["task.created"], withStatus(503, "Busy"));
  await team.task();
  await jobsSettled(api);
  const [first] = await hook.log();
  expect(first).toMatchObject({ state: "pending", status: 503, error: "status" });
  expect(first.nextAttemptAt > first.attemptedAt).toBe(true);
  expect((await rest("GET", "/webhooks")).body.items).toMatchObject([{ failing: true }]);

  await api.db.delivery.updateMany({ where: { id: first.id }, data: { attempts: 9 } });
  await makeDue(hook);
  expect(await hook.log("?state=failed")).toMatchObject([{ attempts: 10, nextAttemptAt: null }]);
  const path = `${hook.path}/deliveries/${first.id}`;
  expect((await rest("GET", path)).body).toMatchObject({
    body: hook.requests[0].body,
    response: "Busy",
  });

  hook.answer = withStatus(200);
  await rest("POST", `${path}/replay`);
  await jobsSettled(api);
  expect(await hook.log()).toMatchObject([{ state: "delivered", attempts: 11, error: null }]);
  expect(new Set(hook.requests.map(({ headers }) => headers["webhook-id"]))).toEqual(
    new Set([first.id]),
  );
});

test("410 turns a webhook off, and it is not sent what it missed", async () => {
  await using hook = await subscribe(["task.created"], withStatus(500));
  await team.task({ title: "Waiting" });
  await jobsSettled(api);
  hook.answer = withStatus(410);
  await team.task({ title: "Gone" });
  await jobsSettled(api);
  expect((await rest("GET", hook.path)).body).toMatchObject({ enabled: false, gone: true });
  expect((await hook.log()).map(({ state }) => state)).toEqual(["failed", "failed"]);

  hook.answer = withStatus(200);
  hook.requests.length = 0;
  await team.task({ title: "Missed" });
  expect((await rest("PATCH", hook.path, { enabled: true })).body.gone).toBe(false);
  await team.task({ title: "Back" });
  await jobsSettled(api);
  expect(hook.messages().map(({ data }) => data.task.title)).toEqual(["Back"]);
});

test("a receiver that hangs delays no other", async () => {
  const held = [];
  await using slow = await subscribe(["task.created"], (response) => held.push(response));
  await using quick = await subscribe(["task.created"]);
  await team.task();
  await eventually(() => expect(held).toHaveLength(1));
  await team.task();
  await eventually(() => expect(quick.requests).toHaveLength(2));
  expect((await slow.log()).map(({ attempts }) => attempts)).toEqual([0, 0]);

  slow.answer = withStatus(200);
  held[0].end();
  await jobsSettled(api);
  expect(slow.requests).toHaveLength(2);
});

test("a secret is told once, and after a rotation the old one signs for a day", async () => {
  await using hook = await subscribe(["task.created"]);
  const rotate = async () =>
    (await rest("POST", `${hook.path}/rotate`, {}, { "idempotency-key": "k" })).body.secret;
  const secret = await rotate();
  expect(await rotate()).toBeNull();
  const told = JSON.stringify([await team.events(), await rest("GET", "/webhooks")]);
  expect(told + JSON.stringify(await api.db.command.findMany())).not.toContain("whsec_");
  expect(JSON.stringify(await team.events())).not.toContain("/hook");

  await rest("POST", `${hook.path}/test`);
  await jobsSettled(api);
  const rotatedAt = new Date(Date.now() - 86_400_001);
  await api.db.webhook.updateMany({ where: { id: hook.id }, data: { rotatedAt } });
  await rest("POST", `${hook.path}/test`);
  await jobsSettled(api);

  const [during, after] = hook.requests;
  for (const each of [secret, hook.secret]) expect(verify(each, during).type).toBe("webhook.test");
  expect(verify(secret, after).type).toBe("webhook.test");
  expect(() => verify(hook.secret, after)).toThrow("No matching signature");
});

test("the log loses text that is deleted for good, and old lines", async () => {
  await using hook = await subscribe(["task.created"], withStatus(400, "Cannot read Classified"));
  const { key } = await team.task({ title: "Classified" });
  await jobsSettled(api);
  const [{ id }] = await hook.log();
  await api.db.delivery.updateMany({
    where: { id },
    data: { state: "failed", nextAttemptAt: null },
  });
  const detail = async () =>
    JSON.stringify((await rest("GET", `${hook.path}/deliveries/${id}`)).body);
  expect((await detail()).match(/Classified/g)).toHaveLength(2);

  await rest("DELETE", `/tasks/${key}`);
  await (await team.owner.signIn()).trpc.trash.empty.mutate();
  await jobsSettled(api);
  expect(await detail()).not.toContain("Classified");

  const createdAt = new Date(Date.now() - (LIMITS.deliveryDays + 1) * 86_400_000);
  await api.db.delivery.updateMany({ where: { id }, data: { createdAt } });
  await runJob(api, webhookUpkeepJob);
  expect(await hook.log()).toEqual([]);
});

test("only this workspace's admins reach a webhook, or see its events", async () => {
  await using hook = await subscribe(["task.created"]);
  const { id } = (await rest("POST", `${hook.path}/test`)).body;
  const [editor, stranger] = [await team.add("editor"), (await newTeam(api)).owner];
  for (const { method, path } of restRoutes().filter(({ path }) => path.startsWith("/webhooks"))) {
    const address = path.replace("{webhook}", hook.id).replace("{delivery}", id);
    expect((await editor.rest(method, address)).status).toBe(403);
    if (address !== path) expect((await stranger.rest(method, address)).status).toBe(404);
  }
  expect(JSON.stringify((await editor.rest("GET", "/events")).body)).not.toContain("webhook.");
  await jobsSettled(api);
});

test("bad input is refused at its field", async () => {
  using receiver = await startReceiver();
  const { url } = receiver;
  for (const [change, path] of [
    [{ url: url.replace("http", "ftp") }, ["url"]],
    [{ url: url.replace("//", "//ana:secret@") }, ["url"]],
    [{ url: "not a url" }, ["url"]],
    [{ events: [] }, ["events"]],
    [{ events: ["task.craeted"] }, ["events", 0]],
  ]) {
    const { status, body } = await rest("POST", "/webhooks", { url, events: ["*"], ...change });
    expect([status, body.issues[0].path]).toEqual([400, path]);
  }
});
