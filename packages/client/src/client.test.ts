import { restRoutes } from "@taskloom/api/routes";
import { apiForFile, newTeam } from "@taskloom/api/testing";
import { CASE_FIELDS, FIELD_CASES, goodValues } from "@taskloom/shared/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { edit, hold, lose, pass, replace, startProxy } from "../test/proxy.ts";
import { createClient, me, today, unwrapOrThrow } from "./index.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { token, email } = team.owner;
const taskloom = createClient({ url: api.url, token });
const crash = { project: "ENG", title: "Crash" };
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** A client whose answers meet these faults, and that hardly waits between tries. */
async function behind(faults, options = {}) {
  const proxy = await startProxy(api.url, ...faults);
  const client = createClient({ url: proxy.url, token, retry: { baseDelayMs: 1 }, ...options });
  return { proxy, client };
}

async function newProject(key: string, fields = []) {
  unwrapOrThrow(await taskloom.projects.create({ key, name: key }));
  for (const field of fields)
    unwrapOrThrow(await taskloom.fields.create({ ...field, project: key }));
  return (title: string, values = {}) =>
    taskloom.tasks.create({ project: key, title, ...values }).then(unwrapOrThrow);
}

const titles = async (input) =>
  unwrapOrThrow(await taskloom.tasks.list(input)).items.map(({ title }) => title);

test("every REST route is a method", () => {
  for (const { procedure } of restRoutes())
    expect(taskloom).toHaveProperty(procedure, expect.any(Function));
});

test("a file goes up once though its answer is lost, and comes down as it was", async () => {
  const { key: task } = unwrapOrThrow(await taskloom.tasks.create(crash));
  const { client } = await behind([lose]);
  const file = new File(["Trace"], "日志 #1.txt", { type: "text/plain" });
  const sent = unwrapOrThrow(await client.attachments.upload({ task, file }));
  expect(sent).toMatchObject({ name: file.name, type: "text/plain", size: 5 });
  const streamed = unwrapOrThrow(
    await taskloom.attachments.upload({ task, name: "copy", file: file.stream() }),
  );
  expect(unwrapOrThrow(await taskloom.attachments.list({ task })).items).toEqual([sent, streamed]);

  const response = unwrapOrThrow(await taskloom.attachments.download({ attachment: sent.id }));
  expect(await response.text()).toBe("Trace");
  expect((await taskloom.attachments.download({ attachment: "x" })).error.kind).toBe("not_found");
});

describe("the table of field values", async () => {
  await newProject("CASE", CASE_FIELDS);
  const good = goodValues(email);

  test.each(FIELD_CASES)("$key = $value", async ({ key, value, stored = value, message }) => {
    const fields = { ...good, [key]: value };
    expect(await taskloom.tasks.create({ project: "CASE", title: "A", fields })).toMatchObject(
      message
        ? { error: { kind: "validation", issues: [{ path: ["fields", key], message }] } }
        : { value: { fields: { ...good, [key]: stored } } },
    );
  });
});

describe("failures", () => {
  test("a refusal has its kind, and is not tried again", async () => {
    const { client, proxy } = await behind([]);
    const stranger = createClient({ url: proxy.url, token: "unknown" });
    const viewer = createClient({ url: proxy.url, token: (await team.add("viewer")).token });
    const errors = [
      await client.tasks.create({ ...crash, title: "" }),
      await stranger.projects.list(),
      await viewer.tasks.create(crash),
      await client.tasks.get({ task: "ENG-999" }),
      await client.projects.create({ key: "ENG", name: "Again" }),
    ].map(({ error }) => [error.kind, error.code, error.status]);
    expect(errors).toEqual([
      ["validation", "invalid", 400],
      ["auth", "unauthorized", 401],
      ["auth", "forbidden", 403],
      ["not_found", "not_found", 404],
      ["conflict", "conflict", 409],
    ]);
    expect(proxy.requests).toHaveLength(5);
  });

  test("what a request would change the meaning of is not sent", async () => {
    const { client, proxy } = await behind([]);
    const paths = [
      await client.tasks.get({ task: "" }),
      await client.comments.delete({ task: "ENG-1", comment: ".." }),
      await client.tasks.update({ task: "ENG-1", fields: { points: NaN } }),
    ].map(({ error }) => [error.kind, ...error.issues[0].path]);
    expect(paths).toEqual([
      ["validation", "task"],
      ["validation", "comment"],
      ["validation", "fields", "points"],
    ]);
    expect(proxy.requests).toEqual([]);
  });

  test("a malformed address or token throws, without quoting the token", () => {
    expect(() => createClient({ url: "tasks.example.com", token })).toThrow("The URL must be");
    expect(() => createClient({ url: api.url, token: "se\ncret" })).toThrow(/^[^\n]*ASCII\.$/);
  });

  test.for([
    ["a page", replace(200, "<html>"), "not JSON"],
    ["another shape", edit((json) => (json.items[0].key = 7)), "at items.0.key"],
    ["a redirect", replace(301, "", { location: "/moved" }), "redirects to /moved"],
    ["another server's 404", replace(404, "Nope"), "no Taskloom API"],
  ])("%s is a bad response", async ([, fault, words]) => {
    const { client } = await behind([fault]);
    expect((await client.projects.list()).error).toMatchObject({
      kind: "bad_response",
      message: expect.stringContaining(words),
    });
  });

  test("a newer server's additions are passed on, and an older one's gaps filled", async () => {
    const { client } = await behind([
      edit(({ items }) => {
        items[0].source = "telepathy";
        items[1].type = "portal.opened";
      }),
      edit((task) => Object.assign(task, { mood: "sunny", fields: undefined })),
    ]);
    expect(unwrapOrThrow(await client.events.list({ limit: 2 })).items).toMatchObject([
      { source: "telepathy" },
      { type: "portal.opened" },
    ]);
    const task = unwrapOrThrow(await client.tasks.create(crash));
    expect([task.mood, task.fields]).toEqual(["sunny", {}]);
  });
});

describe("retries", () => {
  test("an answer lost in transit leaves one task", async () => {
    await newProject("LOST");
    const { client, proxy } = await behind([lose, replace(502, "Bad gateway")]);
    const task = unwrapOrThrow(await client.tasks.create({ project: "LOST", title: "Once" }));
    expect(task.key).toBe("LOST-1");
    expect(proxy.requests).toHaveLength(3);
    expect(await titles({ project: "LOST" })).toEqual(["Once"]);
  });

  test("a write that gave up has the key to go on with", async () => {
    await newProject("KEY");
    const { client } = await behind([lose, lose], { retry: { attempts: 2, baseDelayMs: 1 } });
    const input = { project: "KEY", title: "Once" };
    const { error } = await client.tasks.create(input);
    expect(error.kind).toBe("network");
    await client.tasks.create(input, { idempotencyKey: error.idempotencyKey }).then(unwrapOrThrow);
    expect(await titles({ project: "KEY" })).toEqual(["Once"]);
  });

  test("Retry-After replaces the back-off, and one that is too long is final", async () => {
    const busy = (seconds: number) => replace(429, "", { "retry-after": seconds });
    // With this back-off, the test would time out.
    const retry = { baseDelayMs: 600_000, maxDelayMs: 600_000 };
    const { client } = await behind([busy(0), pass, busy(601)], { retry });
    expect((await client.projects.list()).ok).toBe(true);
    expect((await client.projects.list()).error).toMatchObject({
      kind: "rate_limit",
      retryAfter: 601,
    });
  });

  test("a timeout is tried again, an abort is not, and both hang up", async () => {
    const abort = new AbortController();
    const { client, proxy } = await behind([() => abort.abort(), hold, hold]);
    expect((await client.projects.list({}, { signal: abort.signal })).error.kind).toBe("aborted");
    expect(proxy.requests).toHaveLength(1);

    const tries = vi.fn();
    const hasty = createClient({ url: proxy.url, token, interceptors: { request: [tries] } });
    const options = { timeoutMs: 50, retry: { attempts: 2, baseDelayMs: 1 } };
    expect((await hasty.projects.list({}, options)).error.kind).toBe("timeout");
    expect(tries).toHaveBeenCalledTimes(2);
    await eventually(() => expect(proxy.open.size).toBe(0));
  });
});

test("interceptors see each try and the final error, and may replace them", async () => {
  const statuses = [];
  const { client } = await behind([replace(503, "")], {
    interceptors: {
      request: [(request) => request.headers.set("accept-language", "zh")],
      response: [({ status }) => statuses.push(status)],
      error: [(error) => ({ ...error, message: `Import: ${error.issues[0].message}` })],
    },
  });
  const { error } = await client.tasks.create({ ...crash, title: "" });
  expect(statuses).toEqual([503, 400]);
  expect(error.message).toBe("Import: 此项为必填项。");
});

test("a list is read page by page, and a failure ends it", async () => {
  const add = await newProject("PAGE");
  for (const title of "abcde") await add(title);
  const input = { project: "PAGE", limit: 2 };
  const all = await Array.fromAsync(taskloom.tasks.list.all(input), ({ title }) => title);
  expect(all.join("")).toBe("abcde");

  const { client } = await behind([pass, replace(500, ""), replace(500, "")]);
  expect(await Array.fromAsync(client.tasks.list.pages(input), ({ ok }) => ok)).toEqual([
    true,
    false,
  ]);
  await expect(client.tasks.list.all(input).next()).rejects.toMatchObject({
    cause: { kind: "server" },
  });
});

test("a built filter finds what it says, and its values stay values", async () => {
  const add = await newProject("FIND", [
    { key: "impact", name: "Impact", type: "select", options: [{ value: "none" }] },
    { key: "cost", name: "Cost", type: "money" },
  ]);
  const odd = 'a" or (b),\\';
  await add("mine", { assignee: email, priority: "high", due: "2020-01-01", estimate: 3 });
  await add("odd one", { labels: [odd], status: "done", fields: { impact: "none", cost: 1250 } });
  const all = taskloom.filter("FIND");
  const cases = [
    [all, ["mine", "odd one"]],
    [all.is("assignee", me).compare("due", "<", today(-1, "w")), ["mine"]],
    [
      all.compare("estimate", ">", 2).is("blocked", false).isEmpty("parent").isEmpty("cycle"),
      ["mine"],
    ],
    [all.is("label", odd), ["odd one"]],
    [all.is("fields.impact", "none"), ["odd one"]],
    [all.isEmpty("fields.impact"), ["mine"]],
    [all.compare("fields.cost", ">=", "12.50").isSet("label"), ["odd one"]],
    [all.isNot("status", ["done", "canceled"]), ["mine"]],
    [all.is("title", "odd"), []],
    [all.contains("title", "odd").search("one").search(" "), ["odd one"]],
    [
      all.anyOf(
        (f) => f.is("priority", "high"),
        (f) => f.is("status", "done"),
      ),
      ["mine", "odd one"],
    ],
    [all.not((f) => f.is("priority", "high").is("status", "todo")), ["odd one"]],
    [all.is("status", []), []],
    [all.isNot("status", []).anyOf((f) => f), ["mine", "odd one"]],
    [all.not((f) => f), []],
  ];
  for (const [q, expected] of cases) expect(await titles({ q }), String(q)).toEqual(expected);
});

test("a raw request has the token, the retries and the errors of any other", async () => {
  const { client, proxy } = await behind([lose]);
  const body = new Blob([JSON.stringify({ title: "Raw" })]);
  const made = await client.request("POST", "/tasks", { query: { project: "ENG" }, body });
  expect(await unwrapOrThrow(made).json()).toMatchObject({ title: "Raw" });

  proxy.faults.push(lose);
  const once = await client.request("POST", "/tasks", { body: body.stream() });
  expect(once.error.kind).toBe("network");
  expect((await client.request("GET", "/nothing")).error.kind).toBe("not_found");
});

test("other sites may call REST, but not with credentials, and not tRPC", async () => {
  const preflight = (path: string) =>
    fetch(api.url + path, { method: "OPTIONS", headers: { origin: "https://example.com" } });
  const { status, headers } = await preflight("/api/v1/tasks");
  expect([status, headers.get("access-control-allow-origin")]).toEqual([204, "*"]);
  expect(headers.has("access-control-allow-credentials")).toBe(false);
  const trpc = await preflight("/api/trpc/tasks.create");
  expect(trpc.headers.has("access-control-allow-origin")).toBe(false);
});

describe("events", () => {
  const stream = (...messages: object[]) =>
    replace(200, messages.map((each) => `data: ${JSON.stringify(each)}\n\n`).join(""), {
      "content-type": "text/event-stream",
    });

  test("a listener hears the very next write, and the last to leave hangs up", async () => {
    const { client, proxy } = await behind([]);
    const heard = new Promise((resolve) => client.events.once("task.created", resolve));
    const { id } = unwrapOrThrow(await client.tasks.create(crash));
    expect(await heard).toMatchObject({ type: "task.created", data: { task: { id } } });
    await eventually(() => expect(proxy.open.size).toBe(0));
  });

  test("they resume after drops, with nothing missed or doubled", async () => {
    const { client, proxy } = await behind([]);
    const [heard, states] = [[], []];
    client.events.onStatus(({ kind }) => states.push(kind));
    onTestFinished(client.events.on("task.created", ({ data }) => heard.push(data.task.title)));
    unwrapOrThrow(await client.events.ready());

    const made = Array.from({ length: 12 }, (_, index) => `任务 ${index}`);
    for (const [index, title] of made.entries()) {
      await team.task({ title });
      if (index % 4 !== 1) continue;
      await eventually(() => expect(heard).toContain(title));
      proxy.cut();
    }
    await eventually(() => expect(heard).toEqual(made));
    expect(states.filter((kind) => kind === "reconnecting").length).toBeGreaterThanOrEqual(3);
  });

  test("an unknown type is delivered, and a repeat or an unknown message is not", async () => {
    const event = { kind: "event", event: { seq: 1, type: "portal.opened" } };
    const { client, proxy } = await behind([pass, stream(event, { kind: "weather" }, event)]);
    const seen = [];
    for await (const update of client.events.follow({ after: 0 })) {
      seen.push(update.event?.seq ?? update.kind);
      if (seen.length === 3) break;
    }
    expect(seen).toEqual([1, "reconnecting", 2]);
    await eventually(() => expect(proxy.open.size).toBe(0));
  });

  test("a position in another log asks for a resync, and they go on from now", async () => {
    const updates = taskloom.events.follow({ after: 1, epoch: "another" });
    expect((await updates.next()).value).toEqual({ kind: "resync" });
    const { id } = await team.task();
    const { value } = await updates.next();
    expect(value).toMatchObject({ event: { data: { task: { id } } } });
    await updates.return();
  });

  test("they end when the token stops working", async () => {
    const member = await team.add("editor");
    const { events } = createClient({ url: api.url, token: member.token });
    const failure = new Promise((resolve) =>
      events.onStatus((status) => status.kind === "failed" && resolve(status.error.kind)),
    );
    onTestFinished(events.onAny(() => undefined));
    await events.ready();
    await (await team.owner.signIn()).trpc.members.remove.mutate({ person: member.id });
    expect(await failure).toBe("auth");
  });
});
