import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const target = { project: "ENG", field: "x" };

/** A project with the field `x`, and one task for each of `values`. */
async function setUp(settings, values) {
  const team = await newTeam(api);
  const { fields, tasks } = team.owner.trpc;
  await fields.create.mutate({ project: "ENG", key: "x", name: "X", ...settings });
  for (const x of values) await team.task({ fields: { x } });
  const read = async () =>
    (await tasks.list.query({})).items.map((task) =>
      "x" in task.invalidFields ? { flagged: task.invalidFields.x } : task.fields.x,
    );
  const change = (input) => fields.update.mutate({ ...target, ...input }).then(read);
  return { team, fields, read, change };
}

test("text to number and back gives every task its first value again", async () => {
  const first = ["007", "1.50", "1,500", "about 3", "12345678901234567890", "1e3", undefined];
  const { fields, read, change } = await setUp({ type: "text" }, first);

  const impact = await fields.preview.mutate({ ...target, type: "number" });
  expect(impact).toMatchObject({
    converted: { count: 3 },
    flagged: { count: 3 },
    recovered: { count: 0 },
    missing: { count: 0 },
  });
  expect(impact.converted.examples[0]).toEqual({
    task: "ENG-1",
    title: "A task",
    before: "007",
    after: "7",
  });
  expect(await read()).toEqual(first);

  const flagged = first.slice(2, 5).map((text) => ({ flagged: text }));
  expect(await change({ type: "number" })).toEqual([7, 1.5, ...flagged, 1000, undefined]);
  expect(await change({ type: "money", currency: "JPY" })).toMatchObject({
    0: 7,
    1: { flagged: "1.50" },
  });
  expect((await fields.preview.mutate({ ...target, type: "text" })).recovered.count).toBe(5);
  expect(await change({ type: "text" })).toEqual(first);
});

test("an edit made in between is what comes back, and can clear a flagged value", async () => {
  const { team, change } = await setUp({ type: "text" }, ["one", "two", "three"]);
  await change({ type: "number" });
  await team.owner.rest("PATCH", "/tasks/ENG-1", { fields: { x: 1 } });
  await team.owner.rest("PATCH", "/tasks/ENG-2", { fields: { x: null } });
  await team.owner.rest("PATCH", "/tasks/ENG-3", { title: "Unrelated" });
  expect(await change({ type: "text" })).toEqual(["1", undefined, "three"]);
  expect((await team.events("task.updated"))[1].data.before).toEqual({
    invalidFields: { x: "two" },
  });
});

test("a removed option and a tighter rule flag values until they are undone", async () => {
  const options = [
    { value: "a", label: "Apples, red" },
    { value: "b", label: "Beans" },
  ];
  const { change } = await setUp({ type: "select", options }, ["a", "b"]);
  expect(await change({ name: "Renamed", options: [{ value: "a" }] })).toEqual([
    "a",
    { flagged: "b" },
  ]);
  expect(await change({ options })).toEqual(["a", "b"]);
  expect(await change({ type: "multi_select" })).toEqual([["a"], ["b"]]);
  expect(await change({ type: "text" })).toEqual(["Apples, red", "Beans"]);
  expect(await change({ max: 5 })).toEqual([{ flagged: "a" }, "Beans"]);
  expect(await change({ type: "select" })).toEqual(["a", "b"]);
});

test("text becomes a person only where there is one", async () => {
  const { team, change } = await setUp({ type: "text" }, ["nobody@example.com"]);
  await team.task({ fields: { x: team.owner.email.toUpperCase() } });
  expect(await change({ type: "person" })).toEqual([
    { flagged: "nobody@example.com" },
    team.owner.email,
  ]);
});

test("the preview counts the tasks that a newly required field is missing from", async () => {
  const { fields } = await setUp({ type: "checkbox" }, [false, undefined]);
  expect((await fields.preview.mutate({ ...target, required: true })).missing).toMatchObject({
    count: 1,
    examples: [{ task: "ENG-2" }],
  });
  expect((await fields.preview.mutate({ ...target, requiredIn: ["done"] })).missing.count).toBe(0);
});

test("values written during a change all end up under the new rules", async () => {
  const { team, read, change } = await setUp({ type: "number" }, [1, 1, 1, 1]);
  const write = (n) =>
    n % 2
      ? team.owner.rest("POST", "/tasks", { project: "ENG", title: "A", fields: { x: 50 } })
      : team.owner.rest("PATCH", `/tasks/ENG-${n / 2 + 1}`, { fields: { x: 50 } });
  const answers = await Promise.all([
    write(0),
    write(1),
    write(2),
    change({ max: 10 }),
    write(3),
    write(4),
    write(5),
  ]);
  const accepted = answers.filter(({ status }) => status < 300);
  expect((await read()).filter((value) => value !== 1)).toEqual(
    accepted.map(() => ({ flagged: 50 })),
  );
});

test("a deleted field comes back with its values, until the trash is emptied", async () => {
  const { team, fields, read } = await setUp({ type: "text" }, ["secret"]);
  await fields.delete.mutate(target);
  expect(await read()).toEqual([undefined]);
  expect(
    (await refusal(fields.create.mutate({ project: "ENG", key: "x", name: "X", type: "text" })))
      .code,
  ).toBe("conflict");
  expect((await team.owner.trpc.trash.list.query()).fields).toMatchObject([
    { project: "ENG", key: "x" },
  ]);
  await fields.restore.mutate(target);
  expect(await read()).toEqual(["secret"]);

  await team.owner.rest(
    "PATCH",
    "/tasks/ENG-1",
    { fields: { x: "secret too" } },
    { "idempotency-key": "k" },
  );
  await fields.delete.mutate(target);
  expect((await team.owner.trpc.trash.empty.mutate()).fields).toBe(1);
  expect(JSON.stringify([await team.events(), await api.db.command.findMany()])).not.toContain(
    "secret",
  );
  expect((await refusal(fields.restore.mutate(target))).code).toBe("not_found");
});

test("a definition that cannot work is refused at the setting that is wrong", async () => {
  const { rest } = (await newTeam(api)).owner;
  for (const [settings, path] of [
    [{ type: "number", min: 5, max: 1 }, ["max"]],
    [{ type: "number", pattern: "a" }, ["pattern"]],
    [{ type: "number", max: 1, default: 2 }, ["default"]],
    [{ type: "date", min: "2026-02-30" }, ["min"]],
    [{ type: "text", pattern: "(?=a)" }, ["pattern"]],
    [{ type: "text", pattern: "(a{900}){900}" }, ["pattern"]],
    [{ type: "text", requiredIn: ["nope"] }, ["requiredIn"]],
    [{ type: "text", key: "constructor" }, ["key"]],
    [{ type: "text", default: "\0" }, ["default"]],
    [{ type: "person", default: "nobody@example.com" }, ["default"]],
    [{ type: "select" }, ["options"]],
    [{ type: "select", options: [{ value: "a" }, { value: "a" }] }, ["options", 1, "value"]],
    [
      { type: "select", options: Array.from({ length: 1_001 }, (_, n) => ({ value: `${n}` })) },
      ["options"],
    ],
  ]) {
    const answer = await rest("POST", "/projects/ENG/fields", { key: "x", name: "X", ...settings });
    expect(answer, JSON.stringify(path)).toMatchObject({
      status: 400,
      body: { issues: [{ path }] },
    });
  }
});
