import { documented } from "@taskloom/shared/testing/limits";
import { omit } from "@taskloom/kit";
import { ExportedTask, ExportHead, mentionOf } from "@taskloom/shared";
import { CASE_FIELDS, goodValues } from "@taskloom/shared/testing";
import { once } from "node:events";
import { expect, test } from "vitest";
import { importFile } from "../../test/import-file.ts";
import { eventually } from "../../test/jobs.ts";
import { copyTask } from "../../test/limits.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { spool } from "./spool.ts";

const api = await apiForFile();

const download = ({ token }, query: string, signal?: AbortSignal) =>
  fetch(`${api.url}/api/v1/export?${query}`, {
    headers: { authorization: `Bearer ${token}` },
    signal,
  });
const json = async (member, query = "") => (await download(member, `format=json&${query}`)).json();
const titles = async (member, query) => (await json(member, query)).tasks.map(({ title }) => title);

test("any member exports a project, or a view's tasks in its order", async () => {
  const team = await newTeam(api);
  await team.task({ title: "=Low", priority: "low", description: "Text" });
  await team.task({ title: "High", priority: "high", archived: true });
  await team.task({ title: "Deleted" });
  const { rest } = team.owner;
  await rest("POST", "/tasks/ENG-1/comments", { body: "Hello" });
  for (const other of ["ENG-2", "ENG-3"])
    await rest("POST", "/tasks/ENG-1/links", { type: "blocked_by", other });
  await team.owner.upload("ENG-1");
  await rest("DELETE", "/tasks/ENG-3");
  await (await newTeam(api)).task({ title: "Another team's" });
  const viewer = await team.add("viewer");

  const file = await json(viewer, "project=ENG&sort=created");
  expect(ExportHead.parse(file).projects).toMatchObject([{ key: "ENG" }]);
  expect(file.tasks).toHaveLength(2);
  expect(ExportedTask.parse(file.tasks[0])).toEqual({
    ...(await rest("GET", "/tasks/ENG-1")).body,
    comments: (await rest("GET", "/tasks/ENG-1/comments")).body.items,
    links: [{ type: "blocked_by", task: "ENG-2" }],
    attachments: ["notes.txt"],
  });
  expect(await titles(viewer, "sort=priority&order=desc")).toEqual(["High", "=Low"]);
  expect(await titles(viewer, "archived=false")).toEqual(["=Low"]);
  expect(await titles(viewer, "q=priority:high")).toEqual(["High"]);
  expect(await titles(viewer, "within=priority:urgent")).toEqual([]);

  const csv = await download(viewer, "format=csv&project=ENG&q=priority:low");
  expect(csv.headers.get("content-disposition")).toMatch(/^attachment; filename="ENG-[\d-]+\.csv"/);
  expect(Buffer.from(await csv.arrayBuffer()).toString()).toMatch(
    /^\uFEFF"Key","Title",.*\r\n"ENG-1","'=Low",.*\r\n$/,
  );
});

test.for([
  ["format=csv&project=OPS", 404, /OPS/],
  ["format=csv&q=status:nonsense", 400, /nonsense/],
  ["format=json&sort=fields.none", 400, /none/],
  ["format=xml", 400, /csv/],
])("%s is refused in words", async ([query, status, message]) => {
  const response = await download((await newTeam(api)).owner, query);
  expect([response.status, (await response.json()).message]).toEqual([
    status,
    expect.stringMatching(message),
  ]);
});

/** A project with something of everything. */
async function fullTeam() {
  const team = await newTeam(api);
  const { rest, trpc, id, email } = team.owner;
  const fields = goodValues(email);
  // An import would take a namesake for the same person.
  await api.db.person.updateMany({ where: { id }, data: { name: "Ana" } });
  const mention = mentionOf({ id, name: "Ana" });
  for (const field of CASE_FIELDS) await trpc.fields.create.mutate({ ...field, project: "ENG" });
  await trpc.statuses.create.mutate({ project: "ENG", name: "Checking", category: "started" });
  const past = await trpc.cycles.create.mutate({ project: "ENG" });
  await trpc.cycles.create.mutate({ project: "ENG", name: "Launch" });
  await team.task({ title: "Parent", status: "done", archived: true, cycle: 1, fields });
  await api.db.cycle.updateMany({
    where: { id: past.id },
    data: {
      startsOn: new Date("2020-01-06"),
      endsOn: new Date("2020-01-19"),
      completedAt: new Date("2020-01-19"),
    },
  });
  await team.task({
    title: '=SUM("登录")',
    description: `    code\n\nAsk ${mention}`,
    status: "checking",
    priority: "high",
    assignee: email,
    labels: ["a, b", "c"],
    due: "2099-03-04",
    recurrence: { frequency: "weekly", interval: 2 },
    cycle: 2,
    estimate: 2.5,
    parent: "ENG-1",
    fields,
  });
  await rest("POST", "/tasks/ENG-2/comments", { body: `One;\n"two" ${mention}` });
  await rest("POST", "/tasks/ENG-2/links", { type: "relates", other: "ENG-1" });
  return team;
}

/** A project's export without what another workspace gives anew. Mentions name their person's address. */
async function contentOf({ owner }) {
  const file = await json(owner, "project=ENG");
  const text = JSON.stringify(file.tasks).replace(
    /mention:([\w-]{36})/g,
    (_, id) => file.people.find((person) => person.id === id)?.email,
  );
  const withoutIds = (rows) => rows.map((row) => omit(row, ["id", "taskId"]));
  return {
    statuses: withoutIds(file.projects[0].statuses),
    fields: withoutIds(file.projects[0].fields),
    cycles: withoutIds(file.cycles),
    tasks: JSON.parse(text).map((task) => ({
      ...omit(task, ["id", "parentId", "rank", "version"]),
      comments: withoutIds(task.comments),
    })),
  };
}

test("JSON imports into another workspace as it was, and CSV with the same tasks", async () => {
  const source = await fullTeam();
  const original = await contentOf(source);
  async function move(format: string) {
    const team = await newTeam(api, { project: false });
    const text = await (await download(source.owner, `format=${format}&project=ENG`)).text();
    expect(await importFile(api, team, "ENG", text)).toMatchObject({ created: 2, warnings: [] });
    expect(await importFile(api, team, "ENG", text)).toMatchObject({ unchanged: 2, warnings: [] });
    expect((await team.owner.rest("GET", "/projects/ENG/cycles/1")).status).toBe(200);
    return contentOf(team);
  }
  expect(await move("json")).toEqual(original);

  // CSV has neither the keys of fields and options, nor the people whom mentions name.
  const plain = ({ tasks }) =>
    JSON.stringify(
      tasks.map((task) => ({ ...task, fields: Object.keys(task.fields).length })),
    ).replaceAll(/\]\([^)]*\)/g, "]");
  const fromCsv = await move("csv");
  expect(JSON.parse(plain(fromCsv))).toEqual(JSON.parse(plain(original)));
  expect(fromCsv.cycles).toMatchObject(original.cycles.map((each) => omit(each, ["completedAt"])));
});

test("readers that stall hold no connection, and still get the tasks of one moment", async () => {
  const team = await newTeam(api);
  // Several pages, and far more than the sockets' buffers take.
  const { id } = await team.task({ title: "Before", description: "x".repeat(20_000) });
  await copyTask(api, id, 1_099);
  const leave = new AbortController();
  const asked = once(api.http.server, "request");
  const stalled = await download(team.owner, "format=json&sort=created");
  const [{ socket }] = await asked;
  expect(socket.timeout).toBe(documented("Export whose reader takes nothing") * 60_000);
  await api.db.task.updateMany({ where: { title: "Before" }, data: { title: "After" } });
  const others = await Promise.all(
    Array.from({ length: documented("Exports of one member") - 1 }, () =>
      download(team.owner, "format=csv", leave.signal),
    ),
  );
  expect(others.map(({ status }) => status)).toEqual([200, 200, 200]);
  await eventually(async () =>
    expect(
      await api.db.$queryRaw`
        SELECT pid FROM pg_stat_activity
        WHERE datname = current_database() AND xact_start IS NOT NULL AND pid <> pg_backend_pid()
          AND backend_type = 'client backend'`,
    ).toEqual([]),
  );
  expect((await download(team.owner, "format=csv")).status).toBe(429);

  leave.abort();
  await eventually(async () => expect(await titles(team.owner, "q=priority:low")).toEqual([]));
  const { tasks } = await stalled.json();
  expect(new Set(tasks.map(({ key }) => key)).size).toBe(1_100);
  expect(new Set(tasks.map(({ title }) => title))).toEqual(new Set(["Before"]));
});

test("a failure midway reaches the reader", async () => {
  const taken = Promise.withResolvers();
  const chunks = spool(async (write) => {
    await write("开始");
    await taken.promise;
    throw new Error("The database has gone");
  });
  expect(String((await chunks.next()).value)).toBe("开始");
  taken.resolve();
  await expect(chunks.next()).rejects.toThrow("The database has gone");
});
