import { readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { createClient } from "../packages/client/src/index.ts";
import { createOwner, rest, taskloom, tempFolder } from "./support/taskloom.ts";

const patiently = { timeout: 120_000, interval: 10 };
const WRITERS = 8;
/** PostgreSQL is killed less often, since each time takes some four seconds. */
const VICTIMS = ["server", "postgres", "server", "server", "both"];
const ROUNDS = 20;

test("twenty kills under concurrent writes lose nothing confirmed, and leave no gap", async ({
  annotate,
}) => {
  const data = await tempFolder();
  const env = { TASKLOOM_RATE_LIMIT: "0" };
  let server = await taskloom.serve(["--data", data], { env });
  const { url } = server;
  const { token } = JSON.parse((await taskloom.run([...createOwner, "--data", data])).stdout);
  await rest(url, token, "/projects", { key: "ENG", name: "Engineering" });

  const over = new AbortController();
  onTestFinished(() => over.abort());
  const confirmed = [];
  const unsure = [];
  const statuses = new Set();

  /** Sends a write. With a key it goes on until it is confirmed, and without one it tries once. */
  async function send(method, route, body, type, text, key) {
    while (!over.signal.aborted) {
      const answer = await fetch(`${url}/api/v1${route}`, {
        method,
        headers: {
          authorization: `Bearer ${token}`,
          "content-type": "application/json",
          ...(key && { "idempotency-key": key }),
        },
        body: JSON.stringify(body),
      })
        .then(async (response) => ({ status: response.status, body: await response.json() }))
        .catch(() => ({ status: "no answer" }));
      statuses.add(answer.status);
      if (answer.status < 300) return (confirmed.push(`${type} ${text}`), answer.body);
      await sleep(100);
      if (!key) return void unsure.push(`${type} ${text}`);
    }
  }

  let isWriting = true;
  const expected = new Map();
  const writers = Array.from({ length: WRITERS }, async (_, writer) => {
    for (let turn = 0; isWriting && !over.signal.aborted; turn++) {
      const [a, b, c, d] = ["a", "b", "c", "d"].map((step) => `${writer}.${turn}.${step}`);
      const { key } = await send("POST", "/tasks", { project: "ENG", title: a }, "created", a, a);
      await send("PATCH", `/tasks/${key}`, { title: b }, "updated", b, b);
      expected.set(key, b);
      await send("POST", `/tasks/${key}/comments`, { body: c }, "created", c, c);
      await send("POST", "/tasks", { project: "ENG", title: d }, "created", d);
    }
  });

  const followed = [];
  const following = (async () => {
    const { events } = createClient({ url, token });
    for await (const { event } of events.follow({ after: 0, signal: over.signal }))
      if (event) followed.push(event);
  })();

  for (let round = 0; round < ROUNDS; round++) {
    const goal = confirmed.length + 20 + round;
    await vi.waitUntil(() => confirmed.length >= goal, patiently);
    const victim = VICTIMS[round % VICTIMS.length];
    const postgres = Number.parseInt(
      readFileSync(path.join(data, "postgres/postmaster.pid"), "utf8"),
    );
    if (victim !== "server") process.kill(postgres, "SIGKILL");
    if (victim === "postgres") {
      const readiness = async () => (await fetch(`${url}/readyz`)).status;
      await vi.waitUntil(async () => (await readiness()) === 503, { ...patiently, interval: 100 });
      await vi.waitUntil(async () => (await readiness()) === 200, { ...patiently, interval: 100 });
    } else {
      await server.stop("SIGKILL");
      server = await taskloom.serve(["--data", data, "--port", new URL(url).port], { env });
    }
  }
  isWriting = false;
  await Promise.all(writers);
  expect(statuses).toEqual(new Set([200, 201, 503, "no answer"]));

  const log = [];
  for (let items; items?.length !== 0; log.push(...items))
    ({ items } = await rest(url, token, `/events?limit=200&after=${log.at(-1)?.seq ?? 0}`));
  expect(log.map(({ seq }) => seq)).toEqual(log.map((_, index) => index + 1));

  // Each confirmed write is there once. One that got no answer is there once or not at all.
  const written = log
    .filter(({ type }) => /^(task|comment)\./.test(type))
    .map(
      ({ type, data: { comment, task } }) => `${type.split(".")[1]} ${comment?.body ?? task.title}`,
    );
  expect(new Set(written).size).toBe(written.length);
  expect(written.filter((write) => !unsure.includes(write)).sort()).toEqual(confirmed.sort());

  // The rows agree with the log.
  const titles = new Map();
  for (let cursor = ""; cursor !== null;) {
    const page = await rest(
      url,
      token,
      `/tasks?project=ENG&limit=200${cursor && `&cursor=${cursor}`}`,
    );
    for (const { key, title } of page.items) titles.set(key, title);
    cursor = page.nextCursor;
  }
  const tasks = log
    .filter(({ type }) => type.startsWith("task."))
    .map(({ data: { task } }) => task);
  expect(titles).toEqual(new Map([...tasks.map(({ key, title }) => [key, title]), ...expected]));

  // A reader that followed it all along saw no event that the log then lost.
  await vi.waitUntil(() => followed.length >= log.length, patiently);
  expect(followed).toEqual(log);
  over.abort();
  await following;
  await annotate(
    `${confirmed.length} confirmed, ${unsure.length} unanswered, ${log.length} events`,
  );
});
