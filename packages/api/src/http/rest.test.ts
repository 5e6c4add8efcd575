import { describe, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { restClient } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { rest } = team.owner;
await team.task();
const good = { project: "ENG", title: "Fine" };
const cursor = (position) => Buffer.from(JSON.stringify(position)).toString("base64url");

describe("bad input gets the documented body and changes nothing", () => {
  test.each([
    ["no title", "POST /tasks", { project: "ENG" }, ["title"], "This is required."],
    ["a blank title", "POST /tasks", { ...good, title: " \n" }, ["title"], "This is required."],
    ["a title that is no text", "POST /tasks", { ...good, title: 7 }, ["title"], "Must be text."],
    ["a null title", "PATCH /tasks/ENG-1", { title: null }, ["title"], "Must be text."],
    [
      "a long title",
      "POST /tasks",
      { ...good, title: "x".repeat(1_001) },
      ["title"],
      "at most 1,000 characters",
    ],
    [
      "a long description",
      "PATCH /tasks/ENG-1",
      { description: "x".repeat(200_001) },
      ["description"],
      "200,000",
    ],
    [
      "a long comment",
      "POST /tasks/ENG-1/comments",
      { body: "x".repeat(200_001) },
      ["body"],
      "200,000",
    ],
    [
      "an empty comment",
      "POST /tasks/ENG-1/comments",
      { body: "  " },
      ["body"],
      "This is required.",
    ],
    ["NUL in a title", "POST /tasks", { ...good, title: "a\0b" }, ["title"], "NUL"],
    ["NUL in a label", "POST /tasks", { ...good, labels: ["ok", "\0"] }, ["labels", 1], "NUL"],
    ["NUL in a comment", "POST /tasks/ENG-1/comments", { body: "\0" }, ["body"], "NUL"],
    ["NUL in a name", "POST /projects", { key: "X", name: "a\0" }, ["name"], "NUL"],
    ["NUL in a query", "GET /tasks?project=%00", undefined, ["project"], "letters and digits"],
    ["NUL in a cursor", "GET /tasks?cursor=%00", undefined, ["cursor"], "NUL"],
    [
      "half a character",
      "POST /tasks",
      { ...good, description: "\ud83d" },
      ["description"],
      "surrogate",
    ],
    ["30 February", "POST /tasks", { ...good, due: "2026-02-30" }, ["due"], "real calendar date"],
    ["the year 0", "POST /tasks", { ...good, due: "0000-01-01" }, ["due"], "real calendar date"],
    [
      "an instant as a due date",
      "POST /tasks",
      { ...good, due: "2026-03-12T00:00:00Z" },
      ["due"],
      "YYYY-MM-DD",
    ],
    [
      "a misspelt property",
      "POST /tasks",
      { ...good, priorty: "high" },
      ["priorty"],
      'Did you mean "priority"?',
    ],
    [
      "a read-only property",
      "PATCH /tasks/ENG-1",
      { createdAt: "2020" },
      ["createdAt"],
      "cannot be set here",
    ],
    ["an unknown parameter", "GET /tasks?limt=5", undefined, ["limt"], 'Did you mean "limit"?'],
    [
      "an unknown priority",
      "POST /tasks",
      { ...good, priority: "asap" },
      ["priority"],
      "none, low, medium",
    ],
    [
      "an unknown status",
      "POST /tasks",
      { ...good, labels: ["new"], status: "doing" },
      ["status"],
      "backlog, todo",
    ],
    [
      "a stranger",
      "PATCH /tasks/ENG-1",
      { labels: ["new"], assignee: "x@example.com" },
      ["assignee"],
      "not in this workspace",
    ],
    ["a status by its name", "PATCH /tasks/ENG-1", { status: "Done" }, ["status"], "backlog, todo"],
    ["a bad rank", "PATCH /tasks/ENG-1", { rank: "a00" }, ["rank"], "order key"],
    [
      "too many labels",
      "POST /tasks",
      { ...good, labels: Array(101).fill("a") },
      ["labels"],
      "at most 100",
    ],
    [
      "a bad project key",
      "POST /projects",
      { key: "1-A", name: "A" },
      ["key"],
      "starting with a letter",
    ],
    ["a large page", "GET /tasks?limit=201", undefined, ["limit"], "at most 200"],
    ["an empty page", "GET /tasks?limit=0", undefined, ["limit"], "at least 1"],
    ["a limit in words", "GET /tasks?limit=ten", undefined, ["limit"], "Must be a number."],
    ["a huge position", "GET /events?after=99999999999999999999", undefined, ["after"], "at most"],
    ["a made-up cursor", "GET /tasks?cursor=abc", undefined, ["cursor"], "nextCursor"],
    [
      "a cursor from the year 0",
      `GET /tasks/ENG-1/comments?cursor=${cursor({ createdAt: "0000-01-01T00:00:00.000Z", id: crypto.randomUUID() })}`,
      undefined,
      ["cursor"],
      "nextCursor",
    ],
    ["a repeated parameter", "GET /tasks?limit=1&limit=2", undefined, ["limit"], "twice"],
    ["a body that names another task", "PATCH /tasks/ENG-1", { task: "ENG-2" }, ["task"], "twice"],
  ])("%s", async (_, request, body, path, message) => {
    const before = await team.events();
    const answer = await rest(...request.split(" "), body);
    expect(answer.status).toBe(400);
    expect(answer.body).toEqual({
      code: "invalid",
      message: expect.stringContaining(message),
      issues: [{ path, message: expect.stringContaining(message) }],
    });
    expect(await team.events()).toEqual(before);
  });

  test.each([
    ["malformed JSON", '{"title": ', 400, "not valid JSON"],
    ["a list", "[]", 400, "JSON object"],
    ["null", "null", 400, "JSON object"],
    ["Latin-1", Buffer.from('{"project":"ENG","title":"\xe4"}', "latin1"), 400, "UTF-8"],
    [
      "deep nesting",
      `{"title":${"[".repeat(100_000)}${"]".repeat(100_000)}}`,
      400,
      "Must be text.",
    ],
    ["a byte too many", JSON.stringify(good).padEnd(2 * 1024 * 1024 + 1), 413, "at most 2 MB"],
  ])("a body of %s", async (_, body, status, message) => {
    const answer = await rest("POST", "/tasks", body);
    expect(answer.status).toBe(status);
    expect(Object.keys(answer.body)).toEqual(["code", "message", "issues"]);
    expect(answer.body.message).toContain(message);
  });

  test("a body of unknown length is refused once it passes the limit", async () => {
    const response = await fetch(`${api.url}/api/v1/tasks`, {
      method: "POST",
      headers: { authorization: `Bearer ${team.owner.token}` },
      body: ReadableStream.from(Array(40).fill(Buffer.alloc(100_000, " "))),
      duplex: "half",
    });
    expect(response.status).toBe(413);
  });

  test("tRPC answers with the same failure, and no stack", async () => {
    const post = (body) =>
      fetch(`${api.url}/api/trpc/tasks.create`, {
        method: "POST",
        headers: {
          authorization: `Bearer ${team.owner.token}`,
          "content-type": "application/json",
        },
        body,
      });
    const bad = { ...good, due: "2026-02-30", colour: "red" };
    const { error } = await (await post(JSON.stringify(bad))).json();
    expect(error.data.failure).toEqual((await rest("POST", "/tasks", bad)).body);
    expect(JSON.stringify(error)).not.toContain("stack");
    expect((await post("{")).status).toBe(400);
    expect((await post(" ".repeat(3_000_000))).status).toBe(413);
  });
});

test("the first day of the calendar is a date", async () => {
  const { body } = await rest("POST", "/tasks", { ...good, due: "0001-01-01" });
  expect((await rest("GET", `/tasks/${body.key}`)).body.due).toBe("0001-01-01");
});

test("If-Match is a task's version, and is never passed over", async () => {
  const { key } = await team.task();
  const send = async (path, body, match) =>
    (await rest("PATCH", path, body, { "if-match": match })).status;
  const edit = (title, match) => send(`/tasks/${key}`, { title }, match);
  expect([await edit("A", '"1"'), await edit("B", '"1"'), await edit("C", "2")]).toEqual([
    200, 409, 200,
  ]);
  expect([await edit("D", "*"), await edit("E", '"abc"')]).toEqual([200, 400]);
  expect(await send("/projects/ENG", { name: "Other" }, '"1"')).toBe(400);
  expect((await rest("GET", `/tasks/${key}`)).body.title).toBe("D");
});

test("statuses whose names give no key get numbered ones", async () => {
  const add = (name) => rest("POST", "/projects/ENG/statuses", { name, category: "started" });
  await add("评审");
  const { statuses } = (await add("测试")).body;
  expect(statuses.map(({ key }) => key).slice(3, 5)).toEqual(["status", "status_2"]);
});

test("a byte-order mark, a trailing slash and empty parameters change nothing", async () => {
  expect((await rest("POST", "/tasks/", `\ufeff${JSON.stringify(good)}`)).status).toBe(201);
  expect((await rest("GET", "/tasks?project=&q=&limit=&cursor=")).body).toEqual(
    (await rest("GET", "/tasks")).body,
  );
});

test.each([
  "GET /tasks/ENG-999",
  "GET /tasks/nonsense",
  "GET /tasks/ENG-99999999999",
  "GET /tasks/%00",
  "GET /tasks?project=NOPE",
  "PUT /tasks/ENG-1",
  "GET /nothing",
])("%s is not found", async (request) => {
  expect(await rest(...request.split(" "))).toMatchObject({
    status: 404,
    body: { code: "not_found" },
  });
});

test("REST takes a token, and not a cookie", async () => {
  const { cookie } = await team.owner.signIn();
  const headers = { cookie: cookie(), "x-taskloom-workspace": team.slug };
  expect((await fetch(`${api.url}/api/v1/tasks`, { headers })).status).toBe(401);
  expect((await restClient(api.url, "tl_wrong")("GET", "/tasks", undefined, headers)).status).toBe(
    401,
  );
});

test("a token past its rate limit is told when to come back; another is not held up", async () => {
  await using limited = await startApi({ databaseUrl: api.database.url, rateLimit: 2 });
  const call = (token) => restClient(limited.url, token)("GET", "/projects");
  const { token } = team.owner;
  const answers = [await call(token), await call(token), await call(token)];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429]);
  expect(Number(answers[2].headers.get("retry-after"))).toBeGreaterThan(0);
  expect((await call((await team.add("viewer")).token)).status).toBe(200);
});

test("with the database gone the answer is 503", async () => {
  await using lonely = await startApi();
  const { owner } = await newTeam(lonely);
  const name = new URL(lonely.database.url).pathname.slice(1);
  await api.db.$executeRawUnsafe(`ALTER DATABASE "${name}" ALLOW_CONNECTIONS false`);
  await api.db
    .$executeRaw`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = ${name}`;
  expect(await owner.rest("GET", "/tasks")).toMatchObject({
    status: 503,
    body: { code: "unavailable" },
  });

  await api.db.$executeRawUnsafe(`ALTER DATABASE "${name}" ALLOW_CONNECTIONS true`);
  expect((await owner.rest("GET", "/tasks")).status).toBe(200);
});
