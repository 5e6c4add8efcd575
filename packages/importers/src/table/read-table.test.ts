import { LIMITS } from "@taskloom/shared";
import { CASE_FIELDS } from "@taskloom/shared/testing";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { byTitle, plan, problem, sample } from "../../test/read.ts";

const sheet = (name: string, ...values: string[]) =>
  stringify([["Title", name], ...values.map((value, at) => [`T${at}`, value])]);

describe("dates", () => {
  test.for([
    "2026-03-04",
    "2026/3/4",
    "2026.03.04",
    "20260304",
    "46085",
    "2026年3月4日",
    "4-Mar-26",
    "04/Mar/2026 12:00 AM",
    "Mar 4, 2026",
    "Wednesday, 4 March 2026",
    "4. März 2026",
    "4 de marzo de 2026",
    "2026-03-04T00:00:00+13:00",
    "2026-03-04 23:59",
    "2026-03-05T01:00:00+05:30",
    "２０２６－０３－０４",
  ])("%s is 4 March", async (text) => {
    expect((await plan(sheet("Due", text))).tasks[0].due).toBe("2026-03-04");
  });

  test.for(["2026-02-30", "13/13/2026", "next week", "March 2026", "before 4 May 2026", "4 March"])(
    "%s is kept as text, with a warning",
    async (text) => {
      const read = await plan(sheet("Due", text));
      expect(byTitle(read).T0).toMatchObject({ due: null, fields: { "Due (as written)": text } });
      expect(read.warnings).toMatchObject([{ row: 2 }]);
    },
  );

  test("a column that nothing settles is asked about, and an answer never overrules one that is settled", async () => {
    expect(await problem(sample("ambiguous-dates.csv"))).toMatchObject({
      message: expect.stringContaining("The Due column could be day-first or month-first"),
      question: { choice: "dateOrder", column: "Due" },
    });
    const dues = async (file) =>
      (await plan(file, { dateOrder: "month-first" })).tasks.map(({ due }) => due);
    expect(await dues(sample("ambiguous-dates.csv"))).toEqual(["2026-04-03", "2026-05-06"]);
    expect(await dues(sheet("Due", "04/03/2026", "25/03/2026"))).toEqual([
      "2026-03-04",
      "2026-03-25",
    ]);
  });

  test("a time with no zone is on the project's clock, on either side of a change", async () => {
    const { tasks } = await plan(sheet("Created", "2026-04-05 01:30", "2026-04-05 03:30"), {
      project: { timeZone: "Pacific/Auckland" },
    });
    expect(tasks.map(({ createdAt }) => createdAt)).toEqual([
      "2026-04-04T12:30:00.000Z",
      "2026-04-04T15:30:00.000Z",
    ]);
  });
});

describe("other columns become typed fields", () => {
  test.for([
    ["number", ["1,250.50", "-3", "(2)", "n/a"], [1250.5, -3, -2, undefined]],
    ["number", ["1 250,5", "1.000", "0,125"], [1250.5, 1000, 0.125]],
    ["money", ["12,50 €", "€3"], [1250, 300]],
    ["checkbox", ["Yes", "no", ""], [true, false, undefined]],
    ["date", ["25.03.2026", "04.03.2026"], ["2026-03-25", "2026-03-04"]],
    ["url", ["https://example.com/a"], ["https://example.com/a"]],
    ["email", ["Ana@Example.com"], ["ana@example.com"]],
    ["select", ["Red", "Blue", "Red", "Red"], ["Red", "Blue", "Red", "Red"]],
    ["text", ["00123", "45678"], ["00123", "45678"]],
    ["text", ["12345678901234567890"], ["12345678901234567890"]],
    ["text", ["$5", "€5"], ["$5", "€5"]],
    ["text", ["1.5", "2,5"], ["1.5", "2,5"]],
  ])("%s from %j", async ([type, cells, values]) => {
    const { fields, tasks, warnings } = await plan(sheet("Extra", ...cells));
    expect(fields).toMatchObject([{ key: "extra", type, isNew: true }]);
    expect(tasks.map((task) => task.fields.extra)).toEqual(values);
    expect(warnings).toEqual([]);
  });

  test("% done is a number, and not the Done column", async () => {
    expect(byTitle(await plan(sheet("% done", "40"))).T0.fields).toEqual({ "% done": 40 });
  });

  test("1.250 alone is asked about", async () => {
    const file = sheet("Weight", "1.250", "3");
    expect((await problem(file)).question).toMatchObject({ choice: "decimal", column: "Weight" });
    expect((await plan(file, { decimal: "comma" })).tasks[0].fields).toEqual({ weight: 1250 });
  });

  test("any header gets a key that a field can have", async () => {
    const { fields } = await plan("Title,预算,地点,2026 plan,constructor,__proto__\nA,1,b,c,d,e\n");
    expect(fields.map(({ key }) => key)).toEqual([
      "field",
      "field_2",
      "field_2026_plan",
      "field_constructor",
      "proto",
    ]);
  });

  test("a field that the project has keeps its rules, and what breaks them is kept beside it", async () => {
    const points = {
      ...CASE_FIELDS[0],
      key: "points",
      name: "Points",
      type: "number",
      min: 0,
      max: 9,
      options: [],
      pattern: null,
    };
    const read = await plan(sheet("POINTS", "3", "10", "many"), { project: { fields: [points] } });
    expect(read.tasks.map(({ fields }) => fields)).toEqual([
      { points: 3 },
      { points_as_written: "10" },
      { points_as_written: "many" },
    ]);
    expect(read.warnings.map(({ row }) => row)).toEqual([3, 4]);
  });
});

test("a person's choices correct the columns and statuses", async () => {
  const file = "What,Who,Stage,Code,Secret\nMove,Ana,Parked,7,x\n";
  expect((await problem(file)).question).toMatchObject({
    choice: "title",
    answers: ["What", "Who", "Stage", "Code", "Secret"],
  });
  const columns = {
    what: { target: "title" },
    Who: { target: "assignee" },
    Code: { target: "field", type: "text" },
    Secret: { target: "ignore" },
  };
  const read = await plan(file, { columns, statuses: { parked: "backlog" } });
  expect(byTitle(read).Move).toMatchObject({
    assignee: "Ana",
    status: "backlog",
    fields: { Code: "7" },
  });
  expect(read.warnings).toEqual([{ row: null, message: 'Not carried over: "Secret".' }]);
  expect((await problem(file, { columns: { Nope: { target: "title" } } })).message).toContain(
    '"Nope"',
  );
});

test("with no ids, a task is its title and which one of that title it is", async () => {
  const ids = async (text) => (await plan(text)).tasks.map(({ id }) => id);
  const [first, other, second] = await ids("Task\nCall\nPay\nCall\n");
  expect(await ids("Task\nPay\nCall\nCall\n")).toEqual([other, first, second]);
  expect(first).not.toBe(second);
});

test("an id with a letter in it is the old key, unless the sheet has keys", async () => {
  const keys = async (text) => (await plan(text)).tasks.map(({ key }) => key);
  expect(await keys("ID,Title\nREQ-7,Call\n8,Pay\n")).toEqual(["REQ-7", null]);
  expect(await keys("ID,Key,Title\nx7,OPS-1,Call\n")).toEqual(["OPS-1"]);
});

test("rows that are skipped or odd are reported by number", async () => {
  const read = await plan("ID,Title,Priority\n1,A,soon\n\n2,,High\n1,A,\n1,B,\n3,C,Low,stray\n");
  expect([read.tasks.map(({ title }) => title), read.skipped]).toEqual([["A", "B", "C"], 2]);
  expect(read.warnings.map(({ row }) => row)).toEqual([2, 4, 5, 6, 7]);
  expect(byTitle(read).C.fields).toEqual({ "Column D": "stray" });
});

test("text past a limit moves on, and none of it is lost", async () => {
  const [title, body, value] = [
    "🙂".repeat(LIMITS.title + 1),
    "b".repeat(LIMITS.body),
    "v".repeat(LIMITS.fieldText + 1),
  ];
  const {
    tasks: [task],
    warnings,
  } = await plan(
    stringify([
      ["Title", "Description", "Log"],
      [title, body, value],
    ]),
  );
  expect(task.title).toBe("🙂".repeat(LIMITS.title));
  expect(task.description + task.comments[0].body).toBe(
    `${title}\n\n${body}\n\n## Log\n\n${value}`,
  );
  expect(warnings).toHaveLength(3);
});
