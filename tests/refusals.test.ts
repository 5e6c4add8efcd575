import { once } from "node:events";
import { mkdtempDisposable, readFile } from "node:fs/promises";
import { request } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, test } from "vitest";
import { documented } from "../packages/shared/test/limits.ts";
import { createOwner, driver, rest, root } from "./support/taskloom.ts";

const MB = 2 ** 20;
const HEAP_MB = 160;

const data = await mkdtempDisposable(path.join(tmpdir(), "taskloom-system-"));
afterAll(() => data.remove());
const taskloom = driver(
  [process.execPath, `--max-old-space-size=${HEAP_MB}`, path.join(root, "bin/taskloom.js")],
  { env: { TASKLOOM_DATA: data.path } },
  afterAll,
);
const { url, child } = await taskloom.serve([]);
const { token } = JSON.parse((await taskloom.run(createOwner)).stdout);
await rest(url, token, "/projects", { key: "ENG", name: "Engineering" });
await rest(url, token, "/tasks", { project: "ENG", title: "First" });

const headers = {
  authorization: `Bearer ${token}`,
  "content-type": "application/json",
  accept: "application/json, text/event-stream",
};
const SPACES = Buffer.alloc(MB, " ");

/** Sends `start`, and spaces up to `bytes`. Unless `end` is set, the answer must come before the body ends. */
async function send(route, { start = "", bytes = 0, declared = undefined, end = false }) {
  const sending = request(url + route, {
    method: "POST",
    headers: { ...headers, ...(declared && { "content-length": declared }) },
  });
  sending.on("error", () => undefined);
  using _hangUp = { [Symbol.dispose]: () => sending.destroy() };
  const answered = once(sending, "response");
  sending.flushHeaders();
  sending.write(start);
  for (let left = bytes - start.length; left > 0; left -= MB)
    sending.write(SPACES.subarray(0, left));
  if (end) sending.end();
  const [response] = await answered;
  return { status: response.statusCode, text: await text(response) };
}

/** The most memory that the server has held, buffers included, which the heap's cap does not count. */
async function peakBytes() {
  const status = await readFile(`/proc/${child.pid}/status`, "utf8");
  return Number(/VmHWM:\s+(\d+)/.exec(status)[1]) * 1024;
}

const body = documented("JSON body");
const task = JSON.stringify({ project: "ENG", title: "Padded" });
const ping = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "ping" });

test.for([
  ["/api/v1/tasks", body, task],
  ["/api/trpc/tasks.create", body, task],
  ["/mcp", body, ping],
  ["/api/v1/tasks/ENG-1/attachments?name=large.txt", documented("Attachment"), ""],
  ["/api/v1/imports/uploads", documented("File to import"), ""],
])(
  "%s takes its limit, and refuses a byte more without waiting for the end",
  async ([route, max, start]) => {
    const before = await peakBytes();
    const refused = { status: 413, text: expect.stringContaining(`${max / MB} MB`) };
    expect(await send(route, { declared: max + 1 })).toEqual(refused);
    expect(await send(route, { start, bytes: max + 1 })).toEqual(refused);
    expect(
      (await send(route, { start, bytes: max, declared: max, end: true })).status,
    ).toBeLessThan(300);
    expect((await peakBytes()) - before).toBeLessThan(90 * MB);
  },
);

const list = (item, length) => `[${Array(length).fill(item).join()}]`;
const keys = (length) => Array.from({ length }, (_, n) => `"k${n}":0`).join();
const field = '"key":"a","name":"A","type":"select"';

test.for([
  ["a million labels", "/api/v1/tasks", `{"project":"ENG","title":"A","labels":${list(0, 1e6)}}`],
  ["a million tasks", "/api/v1/tasks/bulk/delete", `{"tasks":${list(0, 1e6)}}`],
  ["600,000 options", "/api/v1/projects/ENG/fields", `{${field},"options":${list("{}", 6e5)}}`],
  ["150,000 unknown properties", "/api/v1/tasks", `{${keys(150_000)}}`],
  [
    "150,000 unknown fields",
    "/api/v1/tasks",
    `{"project":"ENG","title":"A","fields":{${keys(150_000)}}}`,
  ],
  [
    "a million levels",
    "/api/v1/tasks",
    `{"project":"ENG","title":"A","fields":{"a":${"[".repeat(1e6)}${"]".repeat(1e6)}}}`,
  ],
  ["a million labels from a browser", "/api/trpc/tasks.create", `{"labels":${list(0, 1e6)}}`],
  ["a million messages to MCP", "/mcp", list(0, 1e6)],
])("%s are refused in a few words, and the server goes on", async ([, route, start]) => {
  const { status, text } = await send(route, { start, end: true });
  expect([400, 413]).toContain(status);
  expect(text.length).toBeLessThan(10_000);
  await rest(url, token, "/tasks");
});
