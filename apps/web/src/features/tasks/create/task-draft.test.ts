import { expect, test } from "vitest";
import { fieldOf } from "../../../../test/fields.ts";
import { startingDraft } from "./task-draft.ts";

const projects = [
  { key: "ENG", fields: [] },
  { key: "WEB", fields: [] },
];
const blank = startingDraft({}, projects, undefined);
const draft = { ...blank, project: "WEB", title: "Crash", priority: "high" as const };

test("with nothing to go on, a task starts in the first project", () => {
  expect(blank).toMatchObject({ project: "ENG", title: "", priority: "none", assignee: null });
});

test("a draft comes back whole where it was left", () => {
  const defaults = { project: "ENG" };
  expect(startingDraft({ project: "ENG" }, projects, { draft, defaults, asked: [] })).toEqual(
    draft,
  );
});

test("elsewhere, a draft keeps its words and takes that place's defaults", () => {
  expect(
    startingDraft({ project: "ENG", status: "done" }, projects, { draft, defaults: {}, asked: [] }),
  ).toMatchObject({
    title: "Crash",
    project: "ENG",
    status: "done",
    priority: "none",
  });
});

test("a draft whose project is gone moves to one that exists", () => {
  expect(
    startingDraft({}, [{ key: "ENG", fields: [] }], { draft, defaults: {}, asked: [] }),
  ).toMatchObject({
    title: "Crash",
    project: "ENG",
  });
});

test("a draft with no words only remembers the project", () => {
  const kept = { draft: { ...draft, title: "" }, defaults: {}, asked: [] };
  expect(startingDraft({}, projects, kept)).toEqual({ ...blank, project: "WEB" });
});

test("a draft's entries follow the fields that changed while it was put away", () => {
  const kept = {
    draft: { ...blank, fields: { cost: 12, gone: "x" } },
    defaults: {},
    asked: [fieldOf("cost", "number"), fieldOf("gone", "text")],
  };
  const now = [{ key: "ENG", fields: [fieldOf("cost", "money")] }];
  expect(startingDraft({}, now, kept).fields).toEqual({ cost: 1200 });
});
