import { LIMITS } from "@taskloom/shared";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import { afterAll, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, refusal } from "../../test/clients.ts";
import { startModel } from "../../test/stand-in-model.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const model = await startModel();
afterAll(() => model[Symbol.dispose]());
const api = await apiForFile({ assistant: { url: model.url, model: "small", key: "secret" } });
const team = await newTeam(api);
const options = ["minor", "major"].map((value) => ({ value, label: value }));
const severity = { key: "severity", name: "Severity", type: "select", options };
await team.owner.rest("POST", "/projects/ENG/fields", severity);

const QUESTION = { kind: "question", text: "Hello" };
const NEVER = new Promise(() => undefined);

async function chatAs(member, url = api.url) {
  const cookie = (await member.signIn()).cookie();
  const headers = { cookie, "x-taskloom-workspace": team.slug };
  const links = [httpBatchStreamLink({ url: `${url}/api/trpc`, headers })];
  const open = (entries = [QUESTION], signal?: AbortSignal) =>
    createTRPCClient({ links }).assistant.ask.mutate({ entries }, { signal });
  const { trpc } = browser(url, team.slug, { cookie });
  return {
    trpc,
    open,
    ask: async (entries?: object[]) => Array.fromAsync(await open(entries)),
    confirm: ({ id, tool, input }) => trpc.assistant.confirm.mutate({ id, tool, input }),
  };
}
const chat = await chatAs(team.owner);
const lastTold = () => model.asked.at(-1).messages.at(-1);

test("it reads with a tool and streams its answer, without its thinking", async () => {
  const { key } = await team.task({ title: "Fix the exporter" });
  model.will(
    [{ call: "search_tasks", with: { q: "exporter" } }],
    ["<think>Hm</think>", "It is ", key],
  );
  expect(await chat.ask()).toMatchObject([
    { kind: "step", tool: "search_tasks", ok: true },
    { kind: "text", text: "It is " },
    { kind: "text", text: key },
  ]);
  expect(model.asked[0]).toMatchObject({ model: "small", authorization: "Bearer secret" });
  expect(JSON.stringify(model.asked[0].tools)).toContain('"enum":["minor","major"]');
  expect(lastTold()).toMatchObject({ role: "tool", content: expect.stringContaining(key) });
});

test("a write is checked, corrected and proposed, and made once when it is confirmed", async () => {
  const draft = { project: "ENG", title: " Crash ", labels: ["new"] };
  model.will(
    [{ call: "create_task", with: { ...draft, fields: { severity: "huge" } } }],
    [{ call: "create_task", with: { ...draft, assignee: "nobody@example.com" } }],
    [{ call: "create_task", with: { ...draft, fields: { severity: "major" } } }],
  );
  const before = await team.events();
  const [first, second, proposal, ...rest] = await chat.ask();
  expect(first.result).toContain("fields.severity: Must be one of: minor, major.");
  expect(second.result).toContain("assignee: nobody@example.com is not in this workspace.");
  expect(lastTold().content).toBe(second.result);
  expect([proposal.preview.task, rest]).toMatchObject([
    { title: "Crash", fields: { severity: "major" } },
    [],
  ]);
  expect(await team.events()).toEqual(before);
  expect((await team.owner.rest("GET", "/workspace")).body.labels).toEqual([]);

  const answers = await Promise.all([chat.confirm(proposal), chat.confirm(proposal)]);
  answers.push(await chat.confirm(proposal));
  expect(answers.map(({ key }) => key)).toEqual(Array(3).fill(proposal.preview.task.key));
  expect((await team.events()).slice(before.length)).toMatchObject([
    { type: "label.created" },
    { type: "task.created", source: "assistant", actor: team.owner.email },
  ]);
});

test("a confirmed description does not undo an edit made since it was proposed", async () => {
  const { key: task } = await team.task({ description: "First" });
  model.will([
    { call: "update_task", with: { task, description: "Second" } },
    { call: "add_comment", with: { task, body: "Reworded" } },
  ]);
  const [update, comment] = await chat.ask();
  expect([update.preview, comment.preview]).toMatchObject([
    { before: { description: "First" }, task: { description: "Second" } },
    { body: "Reworded" },
  ]);
  await team.owner.rest("PATCH", `/tasks/${task}`, { description: "Someone else's" });
  expect((await refusal(chat.confirm(update))).code).toBe("conflict");
  expect((await team.owner.rest("GET", `/tasks/${task}/comments`)).body.items).toEqual([]);
});

test("the model hears what became of a write, and forgets the oldest exchanges", async () => {
  const long = { kind: "answer", text: "x".repeat(LIMITS.assistantMemory) };
  const write = { id: crypto.randomUUID(), tool: "create_task", input: {}, state: "declined" };
  model.will(["Fine"]);
  await chat.ask([
    ...[{ kind: "question", text: "Long ago" }, long, QUESTION, QUESTION],
    ...[
      { kind: "answer", text: "Here" },
      { kind: "write", ...write },
    ],
  ]);
  expect(model.asked[0].messages).toMatchObject([
    { role: "system" },
    { role: "user", content: "Hello\n\nHello" },
    { role: "assistant", content: "Here", tool_calls: [{ function: { name: "create_task" } }] },
    { role: "tool", content: expect.stringContaining("did not confirm") },
  ]);
});

test("broken arguments and unknown tools are explained to the model", async () => {
  model.will(
    [
      { call: "get_task", with: '{"task": ENG-1' },
      { call: "get_tasks", with: {} },
    ],
    ["Sorry"],
  );
  const steps = (await chat.ask()).filter(({ kind }) => kind === "step");
  expect(steps.map(({ result }) => result)).toEqual([
    expect.stringContaining("one valid JSON object"),
    expect.stringContaining("Did you mean get_task?"),
  ]);
});

test("a viewer's assistant cannot write, and a token has no assistant", async () => {
  const viewer = await chatAs(await team.add("viewer"));
  const input = { project: "ENG", title: "T" };
  model.will([{ call: "create_task", with: input }], ["I may not"]);
  expect((await viewer.ask())[0]).toMatchObject({ kind: "step", ok: false });
  expect(JSON.stringify(model.asked[0].tools)).not.toContain("create_task");
  const write = { id: crypto.randomUUID(), tool: "create_task", input };
  expect((await refusal(viewer.confirm(write))).code).toBe("forbidden");
  expect((await refusal(team.owner.trpc.assistant.confirm.mutate(write))).code).toBe("forbidden");
});

test.each([
  [[{ status: 503 }, { status: 429 }, ["Back"]], 3, { kind: "text", text: "Back" }],
  [Array(5).fill({ status: 500 }), 3, { problem: "unreachable" }],
  [[{ status: 401 }], 1, { problem: "refused" }],
  [[{ status: 307, headers: { location: "/v1/chat/completions" } }], 1, { problem: "refused" }],
  [[[]], 1, { problem: "empty" }],
])("after the replies %j it has asked %i times, and says %j", async (replies, count, event) => {
  model.will(...replies);
  expect(await chat.ask()).toMatchObject([event]);
  expect(model.asked).toHaveLength(count);
  expect(JSON.stringify(api.warnings)).not.toMatch(/Hello|secret/);
});

test("an answer that breaks off says so", async () => {
  const heard = Promise.withResolvers();
  model.will(["Half", heard.promise, { drop: true }]);
  const events = [];
  for await (const event of await chat.open()) heard.resolve(events.push(event));
  expect(events).toMatchObject([{ text: "Half" }, { problem: "cut_short" }]);
});

test("stopping hangs up on the model", async () => {
  model.will(["Once upon", NEVER]);
  const stop = new AbortController();
  const events = (await chat.open(undefined, stop.signal))[Symbol.asyncIterator]();
  expect((await events.next()).value).toEqual({ kind: "text", text: "Once upon" });
  stop.abort();
  await expect(model.asked[0].closed).resolves.toEqual([]);
});

test("each member's requests are limited", async () => {
  const editor = await team.add("editor");
  const { ask } = await chatAs(editor);
  model.will(["One"], ["Two"]);
  await ask();
  const where = { key: { contains: editor.id } };
  await api.db.attempt.updateMany({ where, data: { count: LIMITS.assistantRequests } });
  expect((await refusal(ask())).code).toBe("rate_limited");
  expect(await chat.ask()).toMatchObject([{ text: "Two" }]);
});

test("a server with no endpoint has no assistant", async () => {
  await using plain = await startApi({ databaseUrl: api.database.url });
  const { ask, confirm, trpc } = await chatAs(team.owner, plain.url);
  model.will();
  expect((await refusal(ask())).code).toBe("not_found");
  const write = { id: crypto.randomUUID(), tool: "create_task", input: {} };
  expect((await refusal(confirm(write))).code).toBe("not_found");
  expect(await trpc.workspaces.current.query()).not.toHaveProperty("assistant");
  expect(await chat.trpc.workspaces.current.query()).toHaveProperty("assistant", true);
  expect(model.asked).toEqual([]);
});
