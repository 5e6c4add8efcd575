import { describe, expect, test } from "vitest";
import { byTitle, plan, problem, sample } from "../../test/read.ts";

const { "ambiguous-dates.csv": _, ...expected } = JSON.parse(sample("expected.json").toString());
const messages = ({ warnings }) => warnings.map(({ message }) => message);

test.for(Object.keys(expected))("%s gives its expected tasks", async (name) => {
  const read = await plan(sample(name));
  expect(read.format).toBe(name.split(/[-.]/)[0]);
  expect(byTitle(read)).toMatchObject(expected[name].tasks);
  expect([read.tasks.length, read.skipped]).toEqual([
    expected[name].created,
    expected[name].skipped ?? 0,
  ]);
  expect(messages(read).join("\n").toLowerCase()).toContain(expected[name].warnsOf ?? "");
});

describe("Jira", () => {
  test("keeps markup, times, keys and statuses, and names what it leaves", async () => {
    const read = await plan(sample("jira.csv"), { project: { timeZone: "Pacific/Auckland" } });
    expect(byTitle(read)["Retry failed card payments"]).toMatchObject({
      id: "10002",
      key: "PAY-2",
      status: "in_progress",
      description: "## Plan\n**Retry** three times",
      due: "2025-10-03",
      createdAt: "2025-09-21T21:26:00.000Z",
      authors: ["557058:aa11", "557058:bb22"],
      commentTimes: ["2025-09-23T01:05:00.000Z", "2025-09-23T20:00:00.000Z"],
      fields: { "Issue Type": "Sub-task" },
    });
    expect(read.name).toBe("Payments");
    expect(messages(read)).toEqual(['Not carried over: "Project key", "Project name".']);
  });

  test("names accounts, links files, and lets one column of dates settle another", async () => {
    const read = await plan(
      [
        "Summary,Issue key,Status,Status Category,Assignee,Assignee Id,Created,Due date,Sprint,Sprint,Comment,Attachment,Inward issue link (Blocks),Parent key",
        'A,X-1,Shipping,In Progress,Ana Lima,id1,6/21/2025 16:14,7/8/2025 0:00,"S 1, late",S 2,6/7/2025 9:00;id1;Hi [~accountid:id1],6/21/2025 16:15;id1;a;b.png;https://example.com/1,X-2,OTHER-9',
        "B,X-2,Won't Do,Done,,,6/22/2025 10:00,,,,no date; here,,,X-1",
        "",
      ].join("\n"),
    );
    expect(byTitle(read)).toMatchObject({
      A: {
        assignee: "Ana Lima",
        due: "2025-07-08",
        comments: ["Hi @Ana Lima"],
        authors: ["Ana Lima"],
        commentTimes: ["2025-06-07T09:00:00.000Z"],
        description: "## Attachments\n\n- [a;b.png](https://example.com/1)",
        links: [{ type: "blocked_by", to: "X-2" }],
        parent: "OTHER-9",
        fields: { Sprint: ["S 1, late", "S 2"] },
      },
      B: { comments: ["no date; here"], parent: "A" },
    });
    expect(read.statuses).toMatchObject([
      { key: "shipping", category: "started", isNew: true },
      { key: "won_t_do", category: "canceled", isNew: true },
    ]);
  });

  test("an issue that was closed without being done is canceled", async () => {
    const read = await plan(
      "Summary,Issue key,Status,Resolution\nA,X-1,Done,Won't Do\nB,X-2,Done,Fixed\n",
    );
    expect(read.tasks.map(({ status }) => status)).toEqual(["canceled", "done"]);
  });

  test("reads 3,000 columns by position", async () => {
    const header = ["Summary", "Issue key", ...Array(3_000).fill("Comment"), "Priority"];
    const row = [
      "A",
      "X-1",
      ...Array.from({ length: 3_000 }, (_, at) => `1/Jan/25 9:00 AM;u;n${at}`),
      "Low",
    ];
    const [task] = (await plan(`${header}\n${row}\n`)).tasks;
    expect([task.priority, task.comments.length, task.comments.at(-1).body]).toEqual([
      "low",
      3_000,
      "n2999",
    ]);
    expect(new Set(task.comments.map(({ id }) => id)).size).toBe(3_000);
  });
});

test("Linear keeps times and estimates, and a day written as midnight in any zone", async () => {
  const read = await plan(sample("linear.csv"), { project: { timeZone: "America/Sao_Paulo" } });
  expect(byTitle(read)).toMatchObject({
    "Onboarding tour": {
      key: "APP-1",
      status: "backlog",
      estimate: 2,
      due: "2022-09-01",
      createdAt: "2022-08-23T13:54:01.000Z",
    },
    "Skip button": { estimate: null, completedAt: "2022-08-26T10:00:00.000Z" },
  });
});

describe("Trello", () => {
  test("keeps authors, and gives an instant its day in the project's zone", async () => {
    const read = await plan(sample("trello.json"), { project: { timeZone: "Pacific/Auckland" } });
    expect(byTitle(read)["Order seeds"]).toMatchObject({
      due: "2026-03-13",
      status: "todo",
      authors: ["Member One", "Member One"],
    });
    expect(read.warnings).toEqual([{ row: 1, message: "One comment is missing from the export." }]);
  });

  test("brings checklists, members, custom fields, the order and the time in an id", async () => {
    const read = await plan({
      lists: [
        { id: "l", name: "Up next" },
        { id: "old", name: "Old", closed: true },
      ],
      members: [
        { id: "m1", fullName: "Ana" },
        { id: "m2", username: "ben" },
      ],
      customFields: [
        { id: "f", name: "Size", type: "list", options: [{ id: "o", value: { text: "Big" } }] },
        { id: "n", name: "Weight", type: "number" },
      ],
      checklists: [
        {
          idCard: "5f000000aaaaaaaaaaaaaaaa",
          name: "Steps",
          checkItems: [
            { name: "two", pos: 2 },
            { name: "one", state: "complete", pos: 1 },
          ],
        },
      ],
      cards: [
        { id: "b", name: "Second", idList: "old", pos: 9 },
        {
          id: "5f000000aaaaaaaaaaaaaaaa",
          name: "First",
          desc: "Text",
          idList: "l",
          pos: 1.5,
          idMembers: ["m1", "m2"],
          customFieldItems: [
            { idCustomField: "f", idValue: "o" },
            { idCustomField: "n", value: { number: "1.250" } },
          ],
        },
      ],
    });
    expect(read.tasks.map(({ title }) => title)).toEqual(["First", "Second"]);
    expect(byTitle(read)).toMatchObject({
      First: {
        description: "Text\n\n## Steps\n\n- [x] one\n- [ ] two",
        status: "up_next",
        assignee: "Ana",
        createdAt: "2020-07-04T04:05:20.000Z",
        fields: { Size: "Big", Weight: 1.25, "Other assignees": "ben" },
      },
      Second: { archived: true },
    });
  });

  test("names the place where a board is damaged", async () => {
    expect((await problem({ lists: [], cards: [{ id: "a", name: 7 }] })).message).toContain(
      "cards.0.name",
    );
  });
});

describe("GitHub", () => {
  const issue = (number, more = {}) => ({
    number,
    title: `Issue ${number}`,
    state: "open",
    ...more,
  });

  test("keeps who and when", async () => {
    expect(byTitle(await plan(sample("github-rest.json")))["Crash on empty config"]).toMatchObject({
      key: "#7",
      creator: "user-one",
      description: "",
      createdAt: "2025-05-01T08:00:00.000Z",
      completedAt: "2025-05-02T08:00:00.000Z",
    });
  });

  test("reads pages that follow each other, and counts the comments that REST leaves out", async () => {
    const pages = [
      [issue(1, { comments: 2, body: "][" })],
      [issue(2, { state: "closed", state_reason: "not_planned" })],
    ];
    const read = await plan(pages.map((page) => JSON.stringify(page)).join(""));
    expect(read.tasks.map(({ status }) => status)).toEqual(["todo", "canceled"]);
    expect(messages(read)).toEqual(["2 comments are missing from the export."]);
  });

  test("an issue is the same one from REST and from gh, and another in another repository", async () => {
    const ids = async (...urls) =>
      (await plan(urls.map((url) => issue(1, { url })))).tasks.map(({ id }) => id);
    expect(await ids("https://example.com/api/repos/o/r/issues/1")).toEqual(
      await ids("https://example.com/o/r/issues/1"),
    );
    expect(
      await ids("https://example.com/o/r/issues/1", "https://example.com/o/s/issues/1"),
    ).toEqual(["o/r#1", "o/s#1"]);
  });
});

test("an Asana parent is the nearest task above with that name, and a name finds its address", async () => {
  const read = await plan(
    "Task ID,Name,Section/Column,Assignee,Assignee Email,Parent Task\n1,Launch,Doing,Ana,ana@example.com,\n2,Launch,Doing,Ana,,\n3,Book,,,,Launch\n",
  );
  expect(read.tasks.map(({ parent, assignee }) => [parent, assignee])).toEqual([
    [null, "ana@example.com"],
    [null, "ana@example.com"],
    ["2", null],
  ]);
  expect(read.statuses).toMatchObject([{ name: "Doing", category: "started", tasks: 2 }]);
});

test("Todoist keeps a section, and a date that it cannot read", async () => {
  expect(byTitle(await plan(sample("todoist.csv")))["Wrap the glasses"]).toMatchObject({
    priority: "none",
    fields: { Section: "Moving", "Date (as written)": "when it suits" },
  });
});
