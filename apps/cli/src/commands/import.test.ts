import { readFileSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { apiForFile, newTeam } from "@taskloom/api/testing";
import { afterAll, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { run } from "../../test/run.ts";

const api = await apiForFile({ jobs: true });
const team = await newTeam(api, { project: false });
const { token, rest } = team.owner;
const env = { TASKLOOM_URL: api.url, TASKLOOM_TOKEN: token };
const folder = await mkdtemp(path.join(tmpdir(), "taskloom-import-"));
afterAll(() => rm(folder, { recursive: true }));

const sample = (name) =>
  path.join(import.meta.dirname, "../../../../packages/importers/test/samples", name);
const expected = JSON.parse(readFileSync(sample("expected.json"), "utf8"));
const cli = (file, project, ...flags) =>
  run(["import", file, "--project", project, ...flags], { env });
const get = async (address) => (await rest("GET", address)).body;

async function imported(file, project, ...flags) {
  const { status, stdout, stderr } = await cli(file, project, "--json", ...flags);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

async function saved(name, content) {
  await writeFile(path.join(folder, name), content);
  return path.join(folder, name);
}

/** A project's tasks by title, with names in place of keys. */
async function tasksOf(key) {
  const { items } = await get(`/tasks?project=${key}&archived=true`);
  const { fields } = await get(`/projects/${key}`);
  const people = await api.db.person.findMany();
  const nameOf = (ref) => people.find(({ id, email }) => (email ?? id) === ref)?.name;
  const tasks = {};
  for (const row of items) {
    const task = await get(`/tasks/${row.key}`);
    const thread = (await get(`/tasks/${row.key}/comments`)).items;
    const links = (await get(`/tasks/${row.key}/links`)).items;
    tasks[task.title] = {
      ...task,
      assignee: nameOf(task.assignee),
      parent: items.find((each) => each.key === task.parent)?.title,
      comments: thread.map(({ body }) => body),
      authors: thread.map(({ author, createdAt }) => `${nameOf(author)} ${createdAt}`),
      blocks: links.filter(({ type }) => type === "blocks").map(({ other }) => other.title),
      fields: Object.fromEntries(fields.map(({ key, name }) => [name, task.fields[key]])),
    };
  }
  return tasks;
}

/** What `expected.json` leaves out. */
const MORE = {
  "jira.csv": {
    "Retry failed card payments": {
      description: "## Plan\n**Retry** three times",
      formerKeys: ["PAY-2"],
      createdAt: "2025-09-22T09:26:00.000Z",
      authors: ["557058:aa11 2025-09-23T13:05:00.000Z", "557058:bb22 2025-09-24T08:00:00.000Z"],
    },
    "Checkout rewrite": { subtasks: { done: 0, total: 1 } },
    "Send receipts": { blocked: true },
  },
  "linear.csv": {
    "Skip button": {
      createdAt: "2022-08-24T09:00:00.000Z",
      completedAt: "2022-08-26T10:00:00.000Z",
    },
  },
  "trello.json": {
    "Order seeds": {
      authors: ["Member One 2026-02-01T10:00:00.000Z", "Member One 2026-02-02T10:00:00.000Z"],
    },
  },
};
const WARNINGS = { "trello.json": /comment/i, "todoist.csv": /"when it suits" was not understood/ };

const readable = Object.keys(expected).filter((name) => !expected[name].refused);
test.for(readable)("%s gives its expected tasks", async (name) => {
  const project = `S${readable.indexOf(name)}`;
  const { created, skipped = 0, tasks, warnsOf } = expected[name];
  const result = await imported(sample(name), project);
  expect(result).toMatchObject({ format: name.split(/[.-]/)[0], created, updated: 0, skipped });
  if (warnsOf)
    expect(result.warnings).toContainEqual({
      row: expect.any(Number),
      message: expect.stringMatching(WARNINGS[name]),
    });
  const found = await tasksOf(project);
  expect(found).toMatchObject(tasks);
  expect(found).toMatchObject(MORE[name] ?? {});
});

test("a refusal and a dry run leave nothing behind, and a question names its flag", async () => {
  const before = await team.events();
  const ambiguous = sample("ambiguous-dates.csv");
  const refused = await cli(ambiguous, "NONE");
  expect(refused).toMatchObject({ status: 1, stdout: "" });
  expect(refused.stderr.toLowerCase()).toContain(
    expected["ambiguous-dates.csv"].refused.toLowerCase(),
  );
  expect(refused.stderr).toContain("--date-order day-first or --date-order month-first");
  expect(await cli(await saved("cut.json", '{"cards": [{"id'), "NONE")).toMatchObject({
    status: 1,
  });
  expect(await cli(ambiguous, "NONE", "--column", "Due=soon")).toMatchObject({ status: 2 });

  const dry = await cli(ambiguous, "NONE", "--dry-run", "--date-order", "day-first");
  expect(dry.stdout).toMatch(/Due -> due[^]*A dry run for NONE \(new\): \d created/);
  expect(await team.events()).toEqual(before);
  expect((await get("/imports?project=NONE")).items).toEqual([]);
  expect(await Array.fromAsync(api.files.list("imports"))).toEqual([]);
});

test("a workbook's date cells arrive, under the choices that flags make", async () => {
  const day = { value: new Date("2026-03-04"), type: Date, format: "dd/mm/yyyy" };
  const rows = [
    ["Task", "Deadline", "Wer", "Status"],
    ["Paint", day, team.owner.email, "Fertig!"],
  ];
  const cells = rows.map((row) =>
    row.map((cell) => (typeof cell === "string" ? { value: cell } : cell)),
  );
  const file = await saved("plan.xlsx", await writeWorkbook(cells).toBuffer());
  const flags = ["--column", "Wer=assignee", "--status", "Fertig!=canceled"];
  const { stdout, stderr } = await cli(file, "XL", ...flags);
  expect(stderr).toMatch(/^\[-+\] 0% starting\n/);
  expect(stdout).toContain("1 created, 0 updated");
  expect((await tasksOf("XL")).Paint).toMatchObject({
    due: "2026-03-04",
    assignee: "owner",
    status: "canceled",
  });
});

test("a Trello card brings its checklist and its member", async () => {
  const board = JSON.parse(readFileSync(sample("trello.json"), "utf8"));
  board.cards[0].idMembers = ["m1"];
  const checkItems = [
    { name: "Basil", state: "complete", pos: 1 },
    { name: "Mint", state: "incomplete", pos: 2 },
  ];
  board.checklists = [{ id: "k", idCard: "c1", name: "Herbs", pos: 1, checkItems }];
  await imported(await saved("board.json", JSON.stringify(board)), "TR");
  expect((await tasksOf("TR"))["Order seeds"]).toMatchObject({
    description: "Tomato, basil\n\n## Herbs\n\n- [x] Basil\n- [ ] Mint",
    assignee: "Member One",
  });
});
