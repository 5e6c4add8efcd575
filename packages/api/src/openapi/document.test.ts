import { Validator } from "@seriousme/openapi-schema-validator";
import * as shared from "@taskloom/shared";
import { expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { restClient } from "../../test/clients.ts";
import { loadContract } from "../../test/contract.ts";
import { runShellExamples } from "../../test/shell-examples.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { restRoutes } from "../http/rest-routes.ts";

const api = await apiForFile();
const { document, operations, resolve, check, badExamples } = await loadContract(api.url);
const procedures = operations.filter(({ operationId }) =>
  restRoutes().some(({ procedure }) => procedure === operationId),
);
const named = (id) => procedures.find(({ operationId }) => operationId === id);

test("the schemas of every REST route are exports of shared", () => {
  const exported = new Set(Object.values(shared));
  const unnamed = restRoutes().flatMap((route) =>
    ["input", "output"]
      .filter((side) => !exported.has(route[side]))
      .map((side) => `${route.procedure} ${side}`),
  );
  expect(
    unnamed,
    "OpenAPI and the SDK know a schema by its name. Move these to packages/shared and export them; NoInput is for none",
  ).toEqual([]);
});

test("the document is valid OpenAPI 3.1, and has every route once", async () => {
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
  expect(badExamples(), "Give these an entry of their own in glossary.ts").toEqual([]);
  expect(procedures).toHaveLength(restRoutes().length);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { path, parameters } of operations) {
    const inPath = parameters.filter((each) => each.in === "path").map(({ name }) => `{${name}}`);
    expect(inPath.sort(), path).toEqual((path.match(/\{\w+\}/g) ?? []).sort());
  }
});

test("an operation says where each input goes, and who may call it", () => {
  const update = named("tasks.update");
  expect(update.parameters.map((each) => `${each.in} ${each.name}`)).toEqual([
    "path task",
    "header Idempotency-Key",
  ]);
  expect(update["x-roles"]).toEqual(["owner", "admin", "editor"]);
  const body = resolve(update.requestBody.content["application/json"].schema);
  expect(body.properties.title).toMatchObject({ type: "string", maxLength: 1_000 });
  expect(body.properties).not.toHaveProperty("task");
  expect(update.responses[200].content["application/json"].schema.$ref).toMatch(/\/Task$/);
  expect(named("tasks.list").parameters).toContainEqual(
    expect.objectContaining({
      name: "limit",
      in: "query",
      schema: expect.objectContaining({ maximum: 200 }),
    }),
  );
});

/** The least that `schema` accepts, by the document's own examples where it has them. */
function sample(node, known) {
  const schema = resolve(node);
  const [option] = schema.anyOf ?? schema.oneOf ?? [];
  const given = schema.examples?.[0] ?? schema.const ?? schema.enum?.[0];
  if (given !== undefined || option) return given ?? sample(option, known);
  if (schema.type === "array") return [sample(schema.items, known)];
  if (schema.type === "object") {
    const value = (name) => known[name] ?? sample(schema.properties[name], known);
    return Object.fromEntries((schema.required ?? []).map((name) => [name, value(name)]));
  }
  const byFormat = { uuid: crypto.randomUUID(), date: "2026-03-12" };
  return (
    byFormat[schema.format] ?? { boolean: true, integer: 1, number: 1 }[schema.type] ?? "Sample"
  );
}

/** Calls an operation with nothing but the document and `known` values, and checks the answer. */
async function call(rest, operation, known = {}, { query = "", headers = {} } = {}) {
  let path = operation.path;
  const search = new URLSearchParams(query);
  for (const { name, schema, ...parameter } of operation.parameters.filter(
    (each) => each.required,
  )) {
    const value = known[name] ?? sample(schema, known);
    if (parameter.in === "path") path = path.replace(`{${name}}`, encodeURIComponent(value));
    else search.append(name, value);
  }
  const schema = operation.requestBody?.content["application/json"].schema;
  const answer = await rest(
    operation.method,
    `${path}?${search}`,
    schema && sample(schema, known),
    headers,
  );
  check(operation, answer);
  return answer;
}

/** Makes things, reads and changes them, deletes the innermost first, and empties the trash last. */
function inOrderOfUse(operation) {
  const { method, path, responses } = operation;
  const depth = path.split("/").length;
  const deletion = procedures.find(
    (each) => each.method === "DELETE" && `${each.path}/restore` === path,
  );
  if (deletion) return inOrderOfUse(deletion) + 1e-7;
  if (method === "DELETE")
    return path === "/trash" ? 1_000 : 100 - depth + procedures.indexOf(operation) / 1e6;
  return responses[201] ? depth : 50;
}

test("every route can be driven from the document, and answers as it says", async () => {
  const team = await newTeam(api);
  const uploaded = await team.owner.upload((await team.task({ title: "Other" })).key);
  check(
    operations.find(({ operationId }) => operationId === "attachments.upload"),
    uploaded,
  );
  const { workspaceId } = await api.db.person.findFirst({ where: { id: team.owner.id } });
  const imported = { workspaceId, id: crypto.randomUUID(), name: "Imported" };
  const file = await team.owner.rest("POST", "/imports/uploads", "Title\nA task");
  check(
    operations.find(({ operationId }) => operationId === "imports.upload"),
    file,
  );
  await team.owner.rest("PATCH", "/tasks/ENG-1", { priority: "low" });
  const known = {
    command: (await team.events("task.updated"))[0].commandId,
    person: (await api.db.person.create({ data: imported })).id,
    member: team.owner.email,
    upload: file.body.id,
    attachment: uploaded.body.id,
    other: "ENG-1",
    tasks: ["ENG-1"],
    project: "ENG",
    status: "canceled",
    url: `${api.url}/api/v1/nothing`,
  };
  const refused = [];

  for (const operation of procedures.toSorted((a, b) => inOrderOfUse(a) - inOrderOfUse(b))) {
    const own = { "projects.create": { key: "OPS" } }[operation.operationId];
    const { status, body } = await call(team.owner.rest, operation, { ...known, ...own });
    if (status >= 400) refused.push(`${operation.operationId}: ${body.message}`);
    if (status !== 201) continue;
    if (operation.operationId === "imports.start") known.import = body.id;
    if (operation.operationId === "webhooks.test") known.delivery = body.id;
    // What `POST /things` made is the `{thing}` of `/things/{thing}`.
    const item = procedures.find(({ path }) => path.startsWith(`${operation.path}/{`));
    const [, name] = /^\/\{(\w+)\}/.exec(item?.path.slice(operation.path.length) ?? "") ?? [];
    known[name] ??= body.key ?? body.number ?? body.id;
  }
  expect(refused, "Give the inputs of these an example in glossary.ts, or a value here").toEqual(
    [],
  );

  // Again, now that the log has an event of each kind that these calls cause.
  const { body } = await call(team.owner.rest, named("events.list"));
  expect(body.items.map(({ type }) => type)).toContain("view.restored");
});

test("every route refuses in the documented way", async () => {
  const team = await newTeam(api);
  const viewer = await team.add("viewer");
  const stranger = restClient(api.url, "");
  for (const operation of procedures) {
    const status = async (...rest) => (await call(rest[0], operation, {}, rest[1])).status;
    const id = operation.operationId;
    expect(await status(stranger), id).toBe(401);
    expect(await status(team.owner.rest, { query: "unknown=1" }), id).toBeOneOf([400, 404]);
    if (!operation["x-roles"].includes("viewer")) expect(await status(viewer.rest), id).toBe(403);
  }

  const { rest } = team.owner;
  await using limited = await startApi({ databaseUrl: api.database.url, rateLimit: 1 });
  const slowly = restClient(limited.url, team.owner.token);
  await slowly("GET", "/labels");
  const answers = [
    await call(rest, named("tasks.get")),
    await call(rest, named("projects.create")),
    await call(rest, named("events.list"), {}, { query: "epoch=other" }),
    await call(rest, named("tasks.create"), { title: "x".repeat(3e6) }),
    await call(slowly, named("labels.list")),
  ];
  expect(answers.map(({ status }) => status)).toEqual([404, 409, 410, 413, 429]);
});

test("a list is its name repeated in the query string, and an object is JSON", async () => {
  const { owner, task } = await newTeam(api);
  await task({ priority: "high", labels: ["bug"] });
  await task({ priority: "high" });
  const total = async (query) => (await owner.rest("GET", `/tasks/count?${query}`)).body.total;
  expect(await total("within=priority:high")).toBe(2);
  expect(await total("within=priority:high&within=label:bug")).toBe(1);
  expect(await total('group={"by":"label","value":null}')).toBe(1);
});

test("the curl examples of the manual give what it shows", async () => {
  const { owner } = await newTeam(api, { project: false });
  expect(await runShellExamples("api.md", api.url, owner.token)).toBeGreaterThan(5);
  expect(await runShellExamples("attachments.md", api.url, owner.token)).toBe(2);
  expect(await runShellExamples("fields.md", api.url, owner.token)).toBe(1);
  // This server runs no jobs, so nothing is sent to the address in the example.
  expect(await runShellExamples("webhooks.md", api.url, owner.token)).toBe(1);
});
