import { LIMITS } from "@taskloom/shared";
import * as fc from "fast-check";
import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { runJob } from "../../test/jobs.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { importJob, resumeImportsJob } from "./import-job.ts";
import { mergeLabels } from "./merge.ts";
import { removeUploadJob } from "./uploads.ts";

const api = await apiForFile();

async function importingTeam() {
  const team = await newTeam(api);
  const { rest, trpc } = team.owner;
  const { id: workspaceId } = await api.db.workspace.findUniqueOrThrow({
    where: { slug: team.slug },
  });
  const upload = async (lines) =>
    (await rest("POST", "/imports/uploads", lines.join("\n"))).body.id;
  const start = async (lines) =>
    trpc.imports.start.mutate({ upload: await upload(lines), project: "ENG" });
  const work = () => runJob(api, importJob, { workspaceId, project: "ENG" });
  const report = ({ id }) => trpc.imports.report.query({ import: id });
  return {
    ...team,
    workspaceId,
    upload,
    start,
    work,
    report,
    get: (task) => trpc.tasks.get.query({ task }),
    files: () => Array.fromAsync(api.files.list(`imports/${workspaceId}`)),
    async run(lines) {
      const started = await start(lines);
      await work();
      return report(started);
    },
  };
}
const said = ({ warnings }) => warnings.map(({ row, message }) => `${row} ${message}`);

test("tasks come with their order, history, people and old keys", async () => {
  const team = await importingTeam();
  const { rest, trpc } = team.owner;
  const ana = await team.add("editor", "Ána Li");
  await rest("POST", "/projects/ENG/fields", {
    key: "size",
    name: "Size",
    type: "number",
    max: 5,
    required: true,
  });
  await team.task({ title: "By hand", fields: { size: 1 } });
  const report = await team.run([
    "Key,Title,Status,Assignee,Created,Completed,Size",
    "ENG-1,Zebra,Done,ana li,2024-01-02T00:00:00Z,2024-02-03T00:00:00Z,9",
    "ENG-7,Apple,In review,Bo <bo@example.com>,2024-01-01T00:00:00Z,,",
  ]);
  expect(report).toMatchObject({ state: "done", created: 2, stored: 2, linked: 2 });
  expect(said(report)).toEqual([expect.stringMatching(/^2 .*Size/)]);
  expect(await team.files()).toEqual([]);

  const { items } = (await rest("GET", "/tasks?project=ENG")).body;
  expect(
    items
      .toSorted((a, b) => (a.rank < b.rank ? -1 : 1))
      .map(({ key, title, assignee }) => [key, title, assignee]),
  ).toEqual([
    ["ENG-8", "Zebra", ana.email],
    ["ENG-7", "Apple", "bo@example.com"],
    ["ENG-1", "By hand", null],
  ]);
  expect((await team.get("ENG-1")).title).toBe("By hand");
  const found = async (q) =>
    (await trpc.tasks.search.query({ q })).items.map(({ task }) => task.key);
  expect([await found("zebra"), (await found("ENG-1")).sort()]).toEqual([
    ["ENG-8"],
    ["ENG-1", "ENG-8"],
  ]);
  expect(await api.db.person.findFirst({ where: { email: "bo@example.com" } })).toMatchObject({
    role: null,
    userId: null,
  });

  const history = (await team.events()).filter(({ data }) => data.task?.key === "ENG-8");
  expect(
    history.map(({ type, source, occurredAt, data }) => [
      type,
      source,
      occurredAt,
      data.task.status,
    ]),
  ).toEqual([
    ["task.created", "import", "2024-01-02T00:00:00.000Z", "todo"],
    ["task.updated", "import", "2024-02-03T00:00:00.000Z", "done"],
  ]);
  expect(await team.get("ENG-8")).toMatchObject(history[1].data.task);
});

test("a newer file is merged with what was edited here, and nothing deleted comes back", async () => {
  const team = await importingTeam();
  const { rest, trpc } = team.owner;
  const head =
    "Issue key,Summary,Priority,Labels,Custom field (Note),Comment,Comment,Parent,Outward issue link (Blocks)";
  const comment = (day, text) => `2024-01-0${day} 10:00;bo;${text}`;
  const first = [
    head,
    `X-1,One,Low,"a, b",n1,${comment(1, "Hello")},,X-2,X-2`,
    `X-2,Two,Low,,n2,${comment(1, "Secret")},,,`,
    "X-3,Doomed,Low,,,,,,",
    "X-4,Leaving,Low,,,,,,",
    "X-5,Still,Low,,,,,,",
  ];
  await team.run(first);
  const seen = (await team.events()).length;
  expect(await team.run(first)).toMatchObject({
    created: 0,
    updated: 0,
    unchanged: 5,
    warnings: [],
  });
  expect((await team.events()).slice(seen).map(({ type }) => type)).toEqual([
    "import.started",
    "import.finished",
  ]);

  await rest("PATCH", "/tasks/X-1", { title: "Mine", priority: "urgent", labels: ["b", "own"] });
  const [secret] = (await rest("GET", "/tasks/X-2/comments")).body.items;
  await rest("DELETE", `/tasks/X-2/comments/${secret.id}`);
  await rest("DELETE", "/tasks/X-3");
  await trpc.trash.empty.mutate();
  await trpc.projects.create.mutate({ key: "OPS", name: "Operations" });
  await rest("POST", "/tasks/X-4/move", { project: "OPS" });

  const second = [
    ...first.with(1, `X-1,One,High,"a, c",n3,${comment(1, "Hello again")},${comment(2, "More")},,`),
    "X-6,New,Low,,,,,,X-1",
  ].with(5, "X-5,Still,Low,,,,,X-6,");
  const counts = { created: 1, updated: 2, unchanged: 1, skipped: 2 };
  const preview = await trpc.imports.preview.mutate({
    upload: await team.upload(second),
    project: "ENG",
  });
  const report = await team.run(second);
  expect([preview, report]).toMatchObject([counts, counts]);
  expect(preview.warnings).toEqual(report.warnings);
  expect(said(report)).toEqual([
    expect.stringMatching(/^null .*edited here/),
    expect.stringMatching(/^2 ENG-1: the priority changed both/),
    expect.stringMatching(/^4 .*deleted here/),
    expect.stringMatching(/^5 .*moved to OPS-1/),
  ]);
  expect(await team.get("X-1")).toMatchObject({
    title: "Mine",
    priority: "urgent",
    labels: ["c", "own"],
    fields: { note: "n3" },
    parent: null,
  });
  expect(await team.get("X-2")).toMatchObject({ blocked: false, subtasks: { total: 0 } });
  expect((await team.get("X-5")).parent).toBe((await team.get("X-6")).key);
  const bodies = async (task) =>
    (await rest("GET", `/tasks/${task}/comments`)).body.items.map(({ body }) => body);
  expect([await bodies("X-1"), await bodies("X-2")]).toEqual([["Hello again", "More"], []]);
  const kept = [
    await api.db.importedTask.findMany(),
    await api.db.importWarning.findMany(),
    await team.events(),
  ];
  expect(JSON.stringify(kept)).not.toMatch(/Doomed|Secret/);
});

test("a loop, too great a depth and an unknown key are warnings with their rows", async () => {
  const team = await importingTeam();
  await team.run(["Key,Title,Blocks", "OLD-1,Old,OLD-2", "OLD-2,Older,"]);
  const chain = Array.from({ length: 12 }, (_, at) => `C-${at + 1},Level,${at ? `C-${at}` : ""},`);
  const report = await team.run([
    "Key,Title,Parent,Blocks",
    "A-1,A,A-2,OLD-1",
    "A-2,B,A-1,NO-1",
    "OLD-2,Older,,A-1",
    ...chain,
  ]);
  expect(said(report)).toEqual([
    expect.stringMatching(/^3 "NO-1" is not in the file/),
    expect.stringMatching(/^3 The parent .* loop/),
    expect.stringMatching(/^4 The link .* loop/),
    expect.stringMatching(/^16 .* 10 levels/),
  ]);
  expect(await team.get("OLD-1")).toMatchObject({ blocked: true });
});

test("Taskloom's own export brings its cycles, rules and mentions to another workspace", async () => {
  const [from, to] = [await importingTeam(), await importingTeam()];
  const { trpc, rest, id } = from.owner;
  await rest("POST", "/projects/ENG/cycles", { name: "Launch" });
  const description = `Ask [@owner](mention:${id})`;
  const task = await from.task({ cycle: 1, recurrence: { frequency: "weekly" }, description });
  await trpc.cycles.complete.mutate({ project: "ENG", cycle: "1" });
  const file = [JSON.stringify((await rest("GET", "/export?format=json&project=ENG")).body)];
  expect(await to.run(file)).toMatchObject({ created: 1, warnings: [] });
  expect(await to.run(file)).toMatchObject({ unchanged: 1, warnings: [] });

  const { cycle, recurrence } = await from.get(task.key);
  expect(await to.get(task.key)).toMatchObject({
    cycle,
    recurrence,
    description: `Ask [@owner](mention:${to.owner.id})`,
  });
  expect((await to.owner.rest("GET", "/projects/ENG/cycles/1")).body).toMatchObject({
    name: "Launch",
    completedAt: expect.any(String),
  });
});

test("a project's own export doubles none of its tasks, and brings back a deleted one", async () => {
  const team = await importingTeam();
  const { rest } = team.owner;
  await team.task({ title: "Parent" });
  await team.task({ title: "Child", parent: "ENG-1" });
  await team.task({ title: "Deleted" });
  const file = [JSON.stringify((await rest("GET", "/export?format=json&project=ENG")).body)];
  await rest("DELETE", "/tasks/ENG-3");

  const report = await team.run(file);
  expect(report).toMatchObject({ created: 1, skipped: 2 });
  expect(said(report)).toEqual([
    expect.stringContaining("Skipped: this is ENG-2"),
    expect.stringContaining("Skipped: this is ENG-1"),
  ]);
  expect(await team.get("ENG-4")).toMatchObject({ title: "Deleted" });
});

test("two servers at one import make each task once, and a second import waits its turn", async () => {
  const team = await importingTeam();
  const lines = ["Title", ...Array.from({ length: 600 }, (_, at) => `Task ${at}`)];
  const imports = [await team.start(lines), await team.start(lines)];
  const where = { name: importJob.name, key: { startsWith: team.workspaceId } };
  await api.db.jobRequest.deleteMany({ where });
  await runJob(api, resumeImportsJob);
  expect(await api.db.jobRequest.count({ where })).toBe(2);

  await Promise.all([team.work(), team.work()]);
  expect(await Promise.all(imports.map(team.report))).toMatchObject([
    { state: "done", created: 600 },
    { state: "done", created: 0, unchanged: 600 },
  ]);
  expect(await api.db.task.count({ where: { workspaceId: team.workspaceId } })).toBe(600);
});

test("only admins import, in their own workspace, and no file stays behind", async () => {
  const team = await importingTeam();
  const { trpc, rest } = team.owner;
  const started = await team.start(["Title", "A"]);
  const [editor, stranger] = [await team.add("editor"), (await newTeam(api)).owner];
  expect((await editor.rest("POST", "/imports/uploads", "Title\nA")).status).toBe(403);
  expect((await stranger.rest("GET", `/imports/${started.id}`)).status).toBe(404);
  expect(
    (await stranger.rest("POST", "/imports", { upload: started.id, project: "ENG" })).status,
  ).toBe(404);
  expect((await refusal(trpc.imports.discard.mutate({ upload: started.id }))).code).toBe(
    "conflict",
  );

  const remove = (id) => runJob(api, removeUploadJob, { workspaceId: team.workspaceId, id });
  await remove(started.id);
  expect(await team.files()).toHaveLength(1);
  await trpc.imports.cancel.mutate({ import: started.id });
  await team.work();
  await remove(started.id);
  expect(await team.report(started)).toMatchObject({ state: "canceled", created: 0 });

  const empty = { upload: await team.upload([" "]), project: "NEW" };
  const refused = await rest("POST", "/imports", empty, { "accept-language": "zh" });
  expect(refused).toMatchObject({
    status: 400,
    body: { message: expect.stringContaining("文件") },
  });
  expect(await team.files()).toEqual([]);
  expect((await trpc.imports.list.query({})).items).toHaveLength(1);
});

test("an oversized file is refused before any of it is sent", async () => {
  const { owner } = await newTeam(api, { project: false });
  const headers = {
    authorization: `Bearer ${owner.token}`,
    "content-length": LIMITS.importBytes + 1,
  };
  const sending = request(`${api.url}/api/v1/imports/uploads`, { method: "POST", headers });
  sending.flushHeaders();
  const [response] = await once(sending, "response");
  response.destroy();
  expect(response.statusCode).toBe(413);
});

test("a label follows the file where that has changed, and otherwise stays as it is here", async () => {
  const names = ["a", "b", "c", "d"];
  const labels = fc.subarray(names);
  const property = fc.property(labels, labels, labels, (first, here, second) => {
    const { add, remove } = mergeLabels(mergeLabels([], [], first).base, here, second);
    const merged = [...here, ...add].filter((name) => !remove.includes(name));
    const decides = (name) => (first.includes(name) === second.includes(name) ? here : second);
    expect(merged.sort()).toEqual(names.filter((name) => decides(name).includes(name)));
  });
  await fc.assert(property, { seed: 7 });
});
