import { expect, it } from "vitest";
import { WORKSPACE_VIEWS } from "../view.ts";
import { settingsOf } from "./settings-of.ts";

const { usual } = WORKSPACE_VIEWS;

it("saves a filter as it was written", () => {
  expect(settingsOf({ ...usual, q: "label!=bug", group: "none" })).toMatchObject({
    q: "label!=bug",
    groupBy: null,
  });
});

it("makes the page's filter and the pressed count part of it", () => {
  expect(settingsOf({ ...usual, q: "a or b", show: "done" }, "assignee:me").q).toBe(
    "assignee:me (a or b) category:completed",
  );
});
