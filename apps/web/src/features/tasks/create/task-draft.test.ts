import { expect, test } from "vitest";
import { startingDraft } from "./task-draft.ts";

const projects = [{ key: "ENG" }, { key: "WEB" }];
const blank = startingDraft({}, projects, undefined);
const draft = { ...blank, project: "WEB", title: "Crash", priority: "high" as const };

test("with nothing to go on, a task starts in the first project", () => {
  expect(blank).toMatchObject({ project: "ENG", title: "", priority: "none", assignee: null });
});

test("a draft comes back whole where it was left", () => {
  const defaults = { project: "ENG" };
  expect(startingDraft({ project: "ENG" }, projects, { draft, defaults })).toEqual(draft);
});

test("elsewhere, a draft keeps its words and takes that place's defaults", () => {
  expect(
    startingDraft({ project: "ENG", status: "done" }, projects, { draft, defaults: {} }),
  ).toMatchObject({
    title: "Crash",
    project: "ENG",
    status: "done",
    priority: "none",
  });
});

test("a draft whose project is gone moves to one that exists", () => {
  expect(startingDraft({}, [{ key: "ENG" }], { draft, defaults: {} })).toMatchObject({
    title: "Crash",
    project: "ENG",
  });
});

test("a draft with no words only remembers the project", () => {
  const kept = { draft: { ...draft, title: "" }, defaults: {} };
  expect(startingDraft({}, projects, kept)).toEqual({ ...blank, project: "WEB" });
});
