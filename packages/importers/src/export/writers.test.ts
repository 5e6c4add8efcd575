import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { byTitle, NEW_PROJECT, plan } from "../../test/read.ts";
import { csvWriter, jsonWriter } from "./writers.ts";

const id = (n: number) => `00000000-0000-7000-8000-${String(n).padStart(12, "0")}`;
const at = "2026-01-02T03:04:05.678Z";
const field = (key, name, type, more = {}) => ({
  id: id(1),
  key,
  name,
  type,
  help: "",
  required: false,
  requiredIn: [],
  min: null,
  max: null,
  pattern: null,
  options: [],
  currency: null,
  default: null,
  trashedAt: null,
  ...more,
});
const options = ["a, b", "c"].map((value) => ({ value, label: value, color: "red" }));
const days = { startsOn: "2026-03-02", endsOn: "2026-03-15" };
const cycle = { number: 3, name: "Launch (EU)", ...days, completedAt: null };
const head = {
  format: "taskloom",
  version: 1,
  exportedAt: at,
  cycles: [{ ...cycle, id: id(7), project: "ENG" }],
  people: [
    { id: id(2), name: "Ana", email: "ana@example.com" },
    { id: id(3), name: "Ben", email: null },
  ],
  projects: [
    {
      id: id(4),
      key: "ENG",
      name: "Engineering",
      color: "red",
      createdAt: at,
      trashedAt: null,
      statuses: [...NEW_PROJECT.statuses, { key: "qa", name: "Checking", category: "started" }].map(
        (status) => ({ ...status, id: id(5), color: "gray" }),
      ),
      fields: [
        field("note", "Status", "text"),
        field("weight", "Weight", "number"),
        field("cost", "Cost", "money", { currency: "KWD" }),
        field("tags", "Kinds", "multi_select", { options }),
        field("lead", "Lead", "person"),
        field("paid", "Paid", "checkbox"),
      ],
    },
  ],
};
const task = (n: number, more = {}) => ({
  id: id(100 + n),
  key: `ENG-${n}`,
  project: "ENG",
  title: `Task ${n}`,
  description: "",
  status: "todo",
  statusCategory: "unstarted",
  priority: "none",
  assignee: null,
  creator: null,
  labels: [],
  due: null,
  estimate: null,
  cycle: null,
  recurrence: null,
  parent: null,
  fields: {},
  invalidFields: {},
  rank: "a0",
  archived: false,
  version: 1,
  createdAt: at,
  updatedAt: at,
  completedAt: null,
  trashedAt: null,
  comments: [],
  links: [],
  ...more,
});
function write(writer, tasks) {
  const { start, task: line, end } = writer(head);
  return start + tasks.map(line).join("") + end;
}

test.for([csvWriter, jsonWriter])("what $name writes is read back", async (writer) => {
  const recurrence = {
    frequency: "weekly",
    interval: 2,
    basis: "schedule",
    weekdays: ["wed"],
    day: null,
    start: "2026-03-04",
  };
  const full = task(1, {
    cycle: 3,
    recurrence,
    status: "qa",
    statusCategory: "started",
    priority: "high",
    assignee: "ana@example.com",
    creator: id(3),
    labels: ["a, b", "c"],
    due: "2026-03-04",
    estimate: 0.5,
    parent: "ENG-2",
    archived: true,
    links: [{ type: "blocks", task: "ENG-2" }],
    comments: [{ id: id(6), taskId: id(101), author: id(3), body: 'One;\n"two"', createdAt: at }],
    fields: {
      note: "007",
      weight: -1.125,
      cost: -1250,
      tags: ["a, b", "c"],
      lead: "ana@example.com",
      paid: false,
    },
  });
  const read = await plan(write(writer, [full, task(2)]));
  expect([read.format, read.warnings, read.cycles]).toEqual(["taskloom", [], [cycle]]);
  expect(read.statuses).toContainEqual(
    expect.objectContaining({ name: "Checking", category: "started", isNew: true }),
  );
  expect(byTitle(read)["Task 1"]).toMatchObject({
    id: id(101),
    key: "ENG-1",
    cycle: 3,
    recurrence,
    priority: "high",
    assignee: "Ana",
    creator: "Ben",
    labels: ["a, b", "c"],
    due: "2026-03-04",
    estimate: 0.5,
    parent: "Task 2",
    blocks: ["Task 2"],
    archived: true,
    createdAt: at,
    comments: ['One;\n"two"'],
    authors: ["Ben"],
    commentTimes: [at],
    fields: {
      Status: "007",
      Weight: -1.125,
      Cost: -1250,
      Kinds: ["a, b", "c"],
      Lead: "ana@example.com",
      Paid: false,
    },
  });
});

test("a comment is the same one in CSV and in JSON", async () => {
  const comments = [{ id: id(6), taskId: id(101), author: id(3), body: "Once", createdAt: at }];
  const commentsIn = async (writer) =>
    (await plan(write(writer, [task(1, { comments })]))).tasks[0].comments.map((each) => each.id);
  expect(await commentsIn(csvWriter)).toEqual([expect.stringContaining(id(6))]);
  expect(await commentsIn(csvWriter)).toEqual(await commentsIn(jsonWriter));
});

test("awkward text goes through CSV unchanged, and no cell starts a formula", async () => {
  const part = fc.constantFrom(
    ..."=+-@'\",;|\t\n ＝\\",
    "é",
    "登录",
    "🙂",
    "1",
    "Title",
    "sep=;",
    "n/a",
    "\uFEFF",
  );
  const text = fc.array(part, { minLength: 1, maxLength: 8 }).map((parts) => parts.join(""));
  const line = text.map((each) => each.replaceAll("\n", "").trim()).filter(Boolean);
  const values = fc.record({ title: line, description: text, label: line, note: line });

  const property = fc.asyncProperty(
    fc.array(values, { minLength: 1, maxLength: 4 }),
    async (all) => {
      const csv = write(
        csvWriter,
        all.map(({ label, note, ...own }, n) =>
          task(n + 1, { ...own, labels: [label], fields: { note } }),
        ),
      );
      for (const cell of parse(csv, { bom: true }).flat())
        expect(cell).not.toMatch(/^(\t|\s*[=+\-@＝])/);
      const { tasks } = await plan(csv);
      expect(
        tasks.map(({ title, description, labels: [label], fields }) => ({
          title,
          description,
          label,
          note: fields.status,
        })),
      ).toEqual(all);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 300 });
});
