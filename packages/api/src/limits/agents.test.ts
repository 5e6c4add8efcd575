import { CreateTask, recentEntries } from "@taskloom/shared";
import { createTRPCClient, httpBatchStreamLink } from "@trpc/client";
import { afterAll, afterEach, expect, vi } from "vitest";
import { refusal } from "../../test/clients.ts";
import { expectAtMost, limit, several } from "../../test/limits.ts";
import { startModel } from "../../test/stand-in-model.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { askModel } from "../assistant/model.ts";
import { inputSchemaOf } from "../tools/input-schema.ts";
import { presentOutcome } from "../tools/present.ts";

const model = await startModel();
afterAll(() => model[Symbol.dispose]());
afterEach(() => void vi.useRealTimers().restoreAllMocks());
const assistant = { url: model.url, model: "small" };
const api = await apiForFile({ assistant });
const { owner, slug, task } = await newTeam(api);

const headers = { cookie: (await owner.signIn()).cookie(), "x-taskloom-workspace": slug };
const client = createTRPCClient({
  links: [httpBatchStreamLink({ url: `${api.url}/api/trpc`, headers })],
});
const question = (text) => ({ kind: "question", text });
async function ask(replies = [["Hello"]], text = "Hello") {
  model.will(...replies);
  return Array.fromAsync(await client.assistant.ask.mutate({ entries: [question(text)] }));
}
const SEARCH = { call: "search_tasks", with: { q: "x" } };

/** The result of a tool, which MCP and the assistant share. */
async function resultOf(call, input) {
  const [{ result }] = await ask([[{ call, with: input }], ["Done"]]);
  return result;
}

limit("Message to the assistant", (max) =>
  expectAtMost(max, (size) => ask(undefined, "😀".repeat(size))),
);

limit("Answers of the assistant to one member", async (max) => {
  await ask();
  await api.db.attempt.updateMany({ data: { count: max - 1 } });
  await ask();
  expect((await refusal(ask())).code).toBe("rate_limited");
  await api.db.attempt.deleteMany();
});

limit("Turns of the model for one answer", async (max) => {
  const endAt = async (turns) => (await ask([...Array(turns - 1).fill([SEARCH]), ["Done"]])).at(-1);
  expect(await endAt(max)).toEqual({ kind: "text", text: "Done" });
  expect(await endAt(max + 1)).toEqual({ kind: "problem", problem: "steps" });
  expect(model.asked).toHaveLength(max);
});

limit("Tool calls in one turn", async (max) => {
  for (const calls of [max, max + 1]) {
    const events = await ask([Array(calls).fill(SEARCH), ["Done"]]);
    expect(events.filter(({ kind }) => kind === "step")).toHaveLength(max);
  }
});

limit("Characters of conversation that the assistant recalls", (max) => {
  const frames = 2 * JSON.stringify(question("")).length;
  const recalled = (size) => recentEntries([question("x".repeat(size - frames)), question("")]);
  expect([recalled(max).length, recalled(max + 1).length]).toEqual([2, 1]);
});

limit("Items in a page of an MCP tool", async (max) => {
  expect(JSON.parse(await resultOf("list_tasks", { limit: max }))).toHaveProperty("items");
  expect(await resultOf("list_tasks", { limit: max + 1 })).toMatch(new RegExp(`^limit: .*${max}`));
});

limit("Characters of a description that `get_task` gives at a time", async (max) => {
  const read = async (size) =>
    JSON.parse(
      await resultOf("get_task", { task: (await task({ description: "x".repeat(size) })).key }),
    );
  expect(await read(max)).not.toHaveProperty("nextOffset");
  expect(await read(max + 1)).toMatchObject({ description: "x".repeat(max), nextOffset: max });
});

limit("Characters in a tool's result", (max) => {
  const present = (size) => presentOutcome({ ok: true, value: ["x".repeat(size - '[""]'.length)] });
  expect(present(max)).toHaveLength(max);
  expect(present(max + 1)).toContain("more characters]");
});

const project = await owner.trpc.projects.get.query({ project: "ENG" });
const schemaFor = (projects) => inputSchemaOf({ input: CreateTask }, projects).properties;

limit("Projects or statuses named in a tool's schema", (max) => {
  const named = (count) => {
    const statuses = (n) => [{ key: `s${n}` }];
    const schema = schemaFor(
      several(count, (n) => ({ ...project, key: `P${n}`, statuses: statuses(n) })),
    );
    return [schema.project.enum?.length, schema.status.enum?.length];
  };
  expect([named(max), named(max + 1)]).toEqual([
    [max, max],
    [undefined, undefined],
  ]);
});

limit("Characters about fields in a tool's schema", async (max) => {
  await owner.trpc.fields.create.mutate({ project: "ENG", key: "a", name: "A", type: "text" });
  const { fields, ...rest } = await owner.trpc.projects.get.query({ project: "ENG" });
  const described = (length) =>
    schemaFor([{ ...rest, fields: [{ ...fields[0], help: "x".repeat(length) }] }]).fields
      .properties;
  const frame = JSON.stringify(Object.entries(described(1))).length - 1;
  expect(described(max - frame)).toHaveProperty("a");
  expect(described(max - frame + 1)).toBeUndefined();
});

/** Asks the model on a stopped clock. It says `words`, is silent for `ms`, and would then go on. */
async function afterSilence(words, ms) {
  const silence = Promise.withResolvers();
  model.will([...words, silence.promise, "Late"]);
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const messages = [{ role: "user", content: "Hello" }];
  const said = askModel(assistant, {
    instructions: "",
    messages,
    tools: [],
    signal: new AbortController().signal,
  });
  if (words.length > 0) await said.next();
  const next = said.next();
  while (model.asked.length === 0) await new Promise(setImmediate);
  vi.advanceTimersByTime(ms).useRealTimers();
  silence.resolve();
  const { value } = await next;
  await Array.fromAsync(said);
  return value.kind;
}

limit("Wait for the model's first word", async (max) => {
  expect(await afterSilence([], max * 1000 - 1)).toBe("text");
  expect(await afterSilence([], max * 1000)).toBe("problem");
});

limit("Wait for the model's next word", async (max) => {
  expect(await afterSilence(["Well"], max * 1000 - 1)).toBe("text");
  expect(await afterSilence(["Well"], max * 1000)).toBe("problem");
});

limit("Turn of the model", async (max) => {
  const timeout = vi.spyOn(AbortSignal, "timeout");
  await ask();
  expect(timeout).toHaveBeenCalledWith(max * 60_000);
});
