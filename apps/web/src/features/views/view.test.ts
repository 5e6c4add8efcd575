import { CalendarDate, TaskScope } from "@taskloom/shared";
import { describe, expect, it } from "vitest";
import { conditionsOf, NO_FILTER, withValues } from "./filter/filter.ts";
import { MY_VIEWS, PROJECT_VIEWS, readView, type View, writeView } from "./view.ts";

const usual = readView("", PROJECT_VIEWS);
const today = CalendarDate.parse("2026-03-01");

describe("the view in the URL", () => {
  it("is a board in manual order by default, and then writes nothing", () => {
    expect(usual).toEqual({
      layout: "board",
      group: "status",
      sort: "manual",
      order: "asc",
      archived: false,
      show: null,
      filter: NO_FILTER,
    });
    expect(writeView("", usual, PROJECT_VIEWS)).toBe("");
  });

  it("reads back what it wrote, whatever a label is called", () => {
    const view: View = {
      layout: "list",
      group: "label",
      sort: "priority",
      order: "asc",
      archived: true,
      show: "overdue",
      filter: {
        status: ["todo", "done"],
        priority: ["none"],
        assignee: ["ana+dev@example.com", null],
        label: ["a,b & c=d", "none", "null", "缺陷", null],
        due: ["week"],
      },
    };
    expect(readView(writeView("", view, PROJECT_VIEWS), PROJECT_VIEWS)).toEqual(view);
  });

  it("keeps the open task and replaces the old view", () => {
    const search = writeView("task=ENG-1&label=bug", { ...usual, layout: "list" }, PROJECT_VIEWS);
    expect(search).toBe("task=ENG-1&layout=list");
  });

  it.each([
    "layout=gantt&group=__proto__&sort=&order=up&archived=maybe&show=all",
    "status=To Do&status=&priority=highest&assignee=nobody&due=2026-02-30&label=%00",
    `label=${"x".repeat(101)}`,
    "%&&==",
  ])("falls back on nonsense: %s", (search) => {
    expect(readView(search, PROJECT_VIEWS)).toEqual(usual);
  });

  it("keeps the good values among bad and repeated ones", () => {
    const { filter } = readView("priority=high&priority=huge&priority=high", PROJECT_VIEWS);
    expect(filter.priority).toEqual(["high"]);
  });

  it("offers a page only its own layouts and groups", () => {
    expect(readView("layout=board&group=assignee", MY_VIEWS)).toMatchObject({
      layout: "list",
      group: "category",
      sort: "priority",
      order: "desc",
    });
  });

  it("never asks for more than the server accepts", () => {
    const search = Array.from({ length: 500 }, (_, index) => `label=l${index}`).join("&");
    const filter = conditionsOf(readView(search, PROJECT_VIEWS).filter, today);
    expect(TaskScope.safeParse({ filter }).success).toBe(true);
  });
});

describe("a filter's conditions", () => {
  it("leave out the fields with nothing chosen", () => {
    expect(conditionsOf(withValues(NO_FILTER, "assignee", [null]), today)).toEqual([
      { field: "assignee", in: [null] },
    ]);
  });

  it("count as overdue only open tasks that were due before today", () => {
    expect(conditionsOf(withValues(NO_FILTER, "due", ["overdue"]), today)).toEqual([
      { field: "due", within: { to: "2026-02-28" } },
      { field: "category", in: ["backlog", "unstarted", "started"] },
    ]);
  });
});
