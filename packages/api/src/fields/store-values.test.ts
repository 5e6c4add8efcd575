import { CASE_FIELDS, FIELD_CASES, goodValues } from "@taskloom/shared/testing";
import { expect, test } from "vitest";
import { browser } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile({ trustProxy: true });
const team = await newTeam(api);
const { rest, trpc, email } = team.owner;
for (const field of CASE_FIELDS) await rest("POST", "/projects/ENG/fields", field);
const { reviewer, ...askable } = goodValues(email);
const good = { ...askable, reviewer };
const { token } = await trpc.forms.create.mutate({
  project: "ENG",
  name: "Requests",
  fields: Object.keys(askable),
});

const fromRest = ({ body }) => body.issues ?? body.fields;
const fromTrpc = (call) =>
  call.then(
    ({ fields }) => fields,
    (error) => error.data.failure.issues,
  );
const task = { project: "ENG", title: "A task" };

const waysIn = {
  "REST create": async (change) =>
    fromRest(await rest("POST", "/tasks", { ...task, fields: { ...good, ...change } })),
  "REST patch": async (fields) =>
    fromRest(await rest("PATCH", `/tasks/${(await team.task({ fields: good })).key}`, { fields })),
  tRPC: (change) => fromTrpc(team.task({ fields: { ...good, ...change } })),
  "intake form"(change) {
    const id = crypto.randomUUID();
    const { forms } = browser(api.url, "", { "x-forwarded-for": id }).trpc;
    const submitted = forms.submit.mutate({
      token,
      id,
      title: "A task",
      fields: { ...askable, ...change },
    });
    return fromTrpc(submitted.then(() => trpc.tasks.get.query({ task: id })));
  },
};

test.each(FIELD_CASES)("$key = $value", async ({ key, value, stored = value, message }) => {
  for (const [way, send] of Object.entries(waysIn)) {
    const isPublic = way === "intake form";
    if (isPublic && key === "reviewer") continue;
    const expected = message
      ? [{ path: ["fields", key], message }]
      : { ...(isPublic ? askable : good), [key]: stored };
    expect(await send({ [key]: value }), way).toEqual(expected);
  }
});

test("the table has a good and a bad value for all ten types", () => {
  expect(new Set(CASE_FIELDS.map(({ type }) => type)).size).toBe(10);
  expect(new Set(FIELD_CASES.filter(({ message }) => message).map(({ key }) => key))).toEqual(
    new Set(Object.keys(good)),
  );
});

test("a misspelt field is refused with the near name, in the caller's language", async () => {
  const send = (headers) =>
    rest(
      "POST",
      "/tasks",
      { ...task, fields: { ...good, severty: "minor", points: null } },
      headers,
    );
  expect(fromRest(await send({}))).toEqual([
    {
      path: ["fields", "severty"],
      message: 'This project has no field "severty". Did you mean "severity"?',
    },
    { path: ["fields", "points"], message: "This is required." },
  ]);
  expect(fromRest(await send({ "accept-language": "fr, zh-CN;q=0.9, en;q=0.5" }))[1].message).toBe(
    "此项为必填项。",
  );
  expect(
    (await rest("POST", "/tasks", { project: "ENG" }, { "accept-language": "zh" })).body.issues[0]
      .message,
  ).toBe("此项为必填项。");
});

test("a patch changes only the fields that it names, and its event holds only those", async () => {
  const { owner, task, events } = await newTeam(api);
  for (const key of ["a", "b", "c"])
    await owner.rest("POST", "/projects/ENG/fields", {
      key,
      name: key,
      type: "number",
      default: 7,
    });
  await owner.rest("POST", "/projects/ENG/fields", { key: "who", name: "Who", type: "person" });
  expect((await task({ fields: { a: 1, c: null } })).fields).toEqual({ a: 1, b: 7 });

  const { body } = await owner.rest("PATCH", "/tasks/ENG-1", {
    fields: { a: null, who: owner.id },
  });
  expect(body.fields).toEqual({ b: 7, who: owner.email });
  expect((await owner.rest("GET", "/tasks/ENG-1")).body).toEqual(body);
  expect((await owner.rest("PATCH", "/tasks/ENG-1", { fields: { b: 7, c: null } })).body).toEqual(
    body,
  );
  const [{ data }] = await events("task.updated");
  expect(data.units).toEqual({
    a: { type: "number", currency: null },
    who: { type: "person", currency: null },
  });
  expect([data.before, data.after]).toEqual([
    { fields: { a: 1, who: null } },
    { fields: { a: null, who: owner.email } },
  ]);
});

test("a new rule does not block unrelated edits, but a status asks for what it needs", async () => {
  const { owner, task } = await newTeam(api);
  await task();
  await owner.rest("POST", "/projects/ENG/fields", {
    key: "team",
    name: "Team",
    type: "text",
    required: true,
  });
  await owner.rest("POST", "/projects/ENG/fields", {
    key: "resolution",
    name: "Resolution",
    type: "text",
    requiredIn: ["done"],
  });
  const patch = async (body) => (await owner.rest("PATCH", "/tasks/ENG-1", body)).body.issues;
  const needed = [{ path: ["fields", "resolution"], message: "This is required in Done." }];

  expect(await patch({ title: "Older", status: "in_progress" })).toBeUndefined();
  expect(await patch({ status: "done" })).toEqual(needed);
  expect(await patch({ status: "done", fields: { resolution: "Fixed" } })).toBeUndefined();
  expect(await patch({ fields: { resolution: null } })).toEqual(needed);
  expect(await patch({ status: "todo", fields: { resolution: null } })).toBeUndefined();
  expect(
    fromRest(
      await owner.rest("POST", "/tasks", {
        project: "ENG",
        title: "A",
        status: "done",
        fields: { team: "A" },
      }),
    ),
  ).toEqual(needed);

  const { fields } = await owner.trpc.statuses.delete.mutate({ project: "ENG", status: "done" });
  expect(fields[1].requiredIn).toEqual([]);
});
