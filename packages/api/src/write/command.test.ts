import { documented } from "@taskloom/shared/testing/limits";
import { pool } from "@taskloom/kit";
import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";
import { sweep } from "./sweeper.ts";

const api = await apiForFile();
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const keyed = (key) => ({ "idempotency-key": key });
const input = { project: "ENG", title: "Once" };

test("200 creates from 16 connections give 200 keys, and events with no gap", async () => {
  const { owner, events } = await newTeam(api);
  const create = (n) =>
    owner.rest("POST", "/tasks", {
      project: "ENG",
      title: `Task ${n}`,
      labels: [`l${n % 3}`, "all"],
    });
  const answers = await pool(upTo(200), create, { concurrency: 16 });

  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([201]));
  const keys = new Set(answers.map(({ body }) => body.key));
  expect(keys).toEqual(new Set(upTo(200).map((n) => `ENG-${n}`)));
  const log = await events();
  expect(log.map(({ seq }) => seq)).toEqual(upTo(log.length));
  const created = log.filter(({ type }) => type === "task.created");
  expect(created.map(({ data }) => data.task.key).sort()).toEqual([...keys].sort());
  expect(log.filter(({ type }) => type === "label.created")).toHaveLength(4);
});

test("a reader that polls during writes to several projects never skips an event", async () => {
  const { owner, events } = await newTeam(api);
  for (const key of ["A", "B", "C"]) await owner.rest("POST", "/projects", { key, name: key });
  let writing = true;
  const create = (n) =>
    owner.rest("POST", "/tasks", { project: "ABC"[n % 3], title: n % 7 ? "Good" : "" });
  const writes = pool(upTo(90), create, { concurrency: 12 }).finally(() => (writing = false));

  const seen = [];
  for (let last = false; !last;) {
    last = !writing;
    const { body } = await owner.rest("GET", `/events?after=${seen.at(-1) ?? 0}&limit=200`);
    seen.push(...body.items.map(({ seq }) => seq));
  }
  await writes;
  expect(seen).toEqual(upTo((await events()).length));
});

test("one idempotency key sent 16 times at once makes one task", async () => {
  const { owner, events } = await newTeam(api);
  const answers = await Promise.all(
    upTo(16).map(() => owner.rest("POST", "/tasks", input, keyed("k"))),
  );

  for (const { status, body } of answers)
    expect({ status, body }).toEqual({ status: 201, body: answers[0].body });
  expect((await owner.rest("GET", "/tasks")).body.items).toHaveLength(1);
  expect(await events("task.created")).toMatchObject([
    { commandId: "k", source: "api", actor: owner.email },
  ]);
});

test("a repeat gives the first answer and does not undo a later edit", async () => {
  const { owner, task } = await newTeam(api);
  await task();
  const first = await owner.rest("PATCH", "/tasks/ENG-1", { title: "First" }, keyed("k"));
  await owner.rest("PATCH", "/tasks/ENG-1", { title: "Second" });

  expect((await owner.rest("PATCH", "/tasks/ENG-1", { title: "First" }, keyed("k"))).body).toEqual(
    first.body,
  );
  expect((await owner.rest("GET", "/tasks/ENG-1")).body.title).toBe("Second");
});

test("a key belongs to one request of one actor, and a refusal does not use it up", async () => {
  const { owner, add } = await newTeam(api);
  const editor = await add("editor");
  expect(
    (await owner.rest("POST", "/tasks", { ...input, status: "nope" }, keyed("k"))).status,
  ).toBe(400);
  expect((await owner.rest("POST", "/tasks", input, keyed("k"))).body.key).toBe("ENG-1");
  expect(
    (await owner.rest("POST", "/tasks", { title: "Once", project: "ENG" }, keyed("k"))).body.key,
  ).toBe("ENG-1");
  expect(
    (await owner.rest("POST", "/tasks", { ...input, title: "Other" }, keyed("k"))).status,
  ).toBe(409);
  expect((await editor.rest("POST", "/tasks", input, keyed("k"))).body.key).toBe("ENG-2");
  expect((await owner.rest("POST", "/tasks", input, keyed("k".repeat(255)))).status).toBe(201);
  expect((await owner.rest("POST", "/tasks", input, keyed("k".repeat(256)))).status).toBe(400);
});

test("keys are kept for 30 days", async () => {
  const { owner } = await newTeam(api);
  const sendAfter = async (days) => {
    await sweep(api.db, new Date(Date.now() + days * 86_400_000));
    return (await owner.rest("POST", "/tasks", input, keyed("k"))).body.key;
  };
  const max = documented("Memory of an idempotency key");
  expect([await sendAfter(0), await sendAfter(max - 0.1), await sendAfter(max + 0.1)]).toEqual([
    "ENG-1",
    "ENG-1",
    "ENG-2",
  ]);
});
