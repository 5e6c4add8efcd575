import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { CreateTask, LIMITS, ToolName, UpdateTask } from "@taskloom/shared";
import { CASE_FIELDS, FIELD_CASES, goodValues } from "@taskloom/shared/testing";
import { expect, onTestFinished, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
await team.owner.rest("POST", "/projects", { key: "OPS", name: "Operations" });
for (const field of CASE_FIELDS) await team.owner.rest("POST", "/projects/OPS/fields", field);

const READ_TOOLS = ToolName.options.slice(0, 5);

/** The official client. */
async function connect(token = team.owner.token, { url = api.url, mode = "auto" } = {}) {
  const client = new Client({ name: "test", version: "1" }, { versionNegotiation: { mode } });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL("/mcp", url), { requestInit }));
  onTestFinished(() => client.close());

  async function attempt(name: string, input?: object) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return { isError, text: content[0].text };
  }
  async function call(name: string, input?: object) {
    const { isError, text } = await attempt(name, input);
    expect(isError, text).toBe(false);
    expect(text.length).toBeLessThanOrEqual(LIMITS.toolResult);
    return JSON.parse(text);
  }
  const tools = async () =>
    Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool]));
  return { attempt, call, tools };
}

function post(body: unknown, headers = {}, url = api.url) {
  return fetch(`${url}/mcp`, {
    method: "POST",
    headers: {
      authorization: `Bearer ${team.owner.token}`,
      "content-type": "application/json",
      accept: "application/json, text/event-stream",
      ...headers,
    },
    body: typeof body === "string" ? body : JSON.stringify(body),
  });
}
const PING = { jsonrpc: "2.0", id: 1, method: "ping" };

test.each(["legacy", { pin: "2026-07-28" }])("a client of %j uses every tool", async (mode) => {
  const { owner, events, task } = await newTeam(api);
  const { call, tools } = await connect(owner.token, { mode });
  expect(Object.keys(await tools())).toEqual(ToolName.options);
  expect(await call("describe_workspace")).toMatchObject({
    me: { person: owner.email, role: "owner" },
    projects: [{ key: "ENG", statuses: expect.arrayContaining(["todo"]) }],
  });

  const values = { project: "ENG", title: "Crash", description: "The exporter fails" };
  expect(await call("create_task", values)).toMatchObject({ key: "ENG-1", status: "todo" });
  await task(values);
  await call("update_task", { task: "eng-1", priority: "high", addLabels: ["bug"] });
  await call("add_comment", { task: "ENG-1", body: "Seen on staging" });

  expect(await call("get_task", { task: "ENG-1" })).toMatchObject({ ...values, labels: ["bug"] });
  expect((await call("list_comments", { task: "ENG-1" })).items).toMatchObject([
    { author: owner.email, body: "Seen on staging" },
  ]);
  expect((await call("search_tasks", { q: "staging" })).items).toMatchObject([
    { key: "ENG-1", snippet: "Seen on staging" },
  ]);
  const { total, nextCursor: cursor } = await call("list_tasks", { q: "status:todo", limit: 1 });
  expect([total, await call("list_tasks", { q: "status:todo", cursor })]).toMatchObject([
    2,
    { items: [{ key: "ENG-2" }], nextCursor: null },
  ]);

  const [overMcp, overRest] = await events("task.created");
  expect([overMcp.source, overRest.source, overMcp.actor]).toEqual(["mcp", "api", owner.email]);
  expect(Object.keys(overMcp.data.task)).toEqual(Object.keys(overRest.data.task));
});

test("schemas hold the workspace's own names, and all that the task schemas hold", async () => {
  const tools = await (await connect()).tools();
  const { properties, required } = tools.create_task.inputSchema;
  expect(required.toSorted()).toEqual(["project", "title"]);
  expect(properties).toMatchObject({
    project: { enum: ["ENG", "OPS"] },
    status: { enum: ["backlog", "todo", "in_progress", "done", "canceled"] },
    priority: { type: "string" },
    due: { type: "string", format: "date" },
  });
  expect(properties.fields.properties).toMatchObject({
    severity: { enum: ["minor", "major", "critical"], description: "In OPS: Severity. Required." },
    budget: { type: "integer", maximum: 100_000, description: expect.stringContaining("of EUR") },
    areas: { type: "array", maxItems: 2 },
  });

  const lacks = (tool, schema) =>
    Object.keys(schema.shape).filter((name) => !(name in tools[tool].inputSchema.properties));
  expect(lacks("create_task", CreateTask).toSorted()).toEqual(["archived", "id", "rank"]);
  expect(lacks("update_task", UpdateTask)).toEqual(["rank", "baseDescription"]);
  for (const { inputSchema } of Object.values(tools)) {
    expect(Object.keys(inputSchema)).not.toContain("anyOf");
    expect(JSON.stringify(inputSchema)).not.toMatch(/"(\$ref|\$defs|pattern)":/);
  }
});

test("the table of field values holds", async () => {
  const { attempt } = await connect();
  for (const { key, value, stored = value, message } of FIELD_CASES) {
    const fields = { ...goodValues(team.owner.email), [key]: value };
    const { isError, text } = await attempt("create_task", { project: "OPS", title: "T", fields });
    const verdict = isError ? text.split("\n")[0] : JSON.parse(text).fields[key];
    expect(verdict, JSON.stringify(value)).toEqual(message ? `fields.${key}: ${message}` : stored);
  }
});

test.each([
  ["create_task", { project: "ENG", titel: "T" }, /Did you mean "title".*call again/s],
  ["create_task", { project: "ENG", title: "T", status: "open" }, /status: .*backlog, todo/],
  ["create_task", { project: "NO", title: "T" }, /no project NO.*\n.*describe_workspace/],
  ["get_task", { task: "ENG-999" }, /no task ENG-999.*\n.*search_tasks/],
  ["list_tasks", { q: "status:tood" }, /^q: .*Did you mean todo/],
])("%s with %j says how to correct the call", async (name, input, advice) => {
  const { attempt } = await connect();
  expect(await attempt(name, input)).toEqual({
    isError: true,
    text: expect.stringMatching(advice),
  });
});

test("a viewer and a read-only token are offered no writes, and can make none", async () => {
  const { key } = await team.task();
  const { trpc } = await team.owner.signIn();
  const readOnly = await trpc.tokens.create.mutate({ name: "Reader", readOnly: true });
  for (const { token } of [await team.add("viewer"), readOnly]) {
    const { attempt, call, tools } = await connect(token);
    expect(Object.keys(await tools())).toEqual(READ_TOOLS);
    for (const [name, input] of [
      ["create_task", { project: "ENG", title: "T" }],
      ["update_task", { task: key, title: "T" }],
      ["add_comment", { task: key, body: "B" }],
    ]) {
      expect((await attempt(name, input)).text).toContain("not allowed");
    }
    expect(await call("get_task", { task: key })).toMatchObject({ version: 1 });
  }
  const stranger = await connect((await newTeam(api)).owner.token);
  expect((await stranger.attempt("get_task", { task: key })).text).toContain("There is no task");
  await expect(stranger.attempt("get_tasks")).rejects.toThrow("Did you mean get_task?");
});

test("long text and large schemas are bounded, and the rest can be asked for", async () => {
  const { owner, task } = await newTeam(api);
  const { call, tools } = await connect(owner.token);
  const description = "😀".repeat(10_000) + "The end";
  await task({ description });
  const first = await call("get_task", { task: "ENG-1" });
  const second = await call("get_task", { task: "ENG-1", offset: first.nextOffset });
  expect([first.description + second.description, second.nextOffset]).toEqual([
    description,
    undefined,
  ]);

  await call("add_comment", { task: "ENG-1", body: "x".repeat(LIMITS.body) });
  const { items } = await call("list_comments", { task: "ENG-1" });
  expect(items[0].body).toMatch(/^x+… \[190000 more characters\]$/);

  const options = Array.from({ length: 1_000 }, (_, n) => ({ value: `v${n}`, label: `Part ${n}` }));
  const field = { key: "part", name: "Part", type: "select", options };
  await owner.rest("POST", "/projects/ENG/fields", field);
  expect(JSON.stringify((await tools()).create_task).length).toBeLessThan(5_000);
  const { fields } = await call("describe_workspace", { project: "ENG" });
  expect(fields.part.enum).toContain("v999");
});

test("the door checks the token, the origin, the size and the method", async () => {
  const { cookie } = await team.owner.signIn();
  const session = { authorization: "", cookie: cookie(), "x-taskloom-workspace": team.slug };
  const answers = await Promise.all([
    post(PING),
    post(PING, { origin: api.url }),
    post(PING, { authorization: "Bearer wrong" }),
    post(PING, session),
    post(PING, { origin: "https://elsewhere.example" }),
    post(" ".repeat(LIMITS.requestBytes + 1)),
    post([PING, PING]),
    post("{"),
    fetch(`${api.url}/mcp`),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([
    200, 200, 401, 401, 403, 413, 400, 400, 405,
  ]);
});

test("any server takes any call, and counts it once against the rate limit", async () => {
  await using other = await startApi({ databaseUrl: api.database.url, rateLimit: 2 });
  const params = { name: "list_tasks", arguments: { limit: 1 } };
  const call = () => post({ ...PING, method: "tools/call", params }, {}, other.url);
  for (const answer of [await call(), await call()]) {
    expect(await answer.text()).toContain('"isError":false');
  }
  const refused = await call();
  expect([refused.status, refused.headers.has("retry-after")]).toEqual([429, true]);
});
