import { Project, TaskScope } from "@taskloom/shared";
import { expect, it } from "vitest";
import { defaultsFor, statusesOf } from "./scope.ts";

const project = (key: string, statuses: Record<string, string>) =>
  Project.parse({
    id: crypto.randomUUID(),
    key,
    name: key,
    color: "blue",
    createdAt: "2026-03-01T00:00:00.000Z",
    trashedAt: null,
    statuses: Object.entries(statuses).map(([name, category]) => ({
      id: crypto.randomUUID(),
      key: name,
      name,
      category,
      color: "gray",
    })),
  });

const projects = [
  project("OPS", { inbox: "backlog", todo: "unstarted" }),
  project("ENG", { todo: "unstarted", review: "started" }),
];
const me = { id: "1", name: "Ana", email: "ana@example.com" };
const vocabulary = { projects, me, people: [me], labels: [{ name: "bug", color: "red" as const }] };
const defaults = (q: string, rest = {}) => defaultsFor(TaskScope.parse({ q, ...rest }), vocabulary);

it("starts a task with each value that the scope fixes, and no other", () => {
  expect(
    defaults("project:ENG label:BUG assignee:none priority:high,urgent due:2026-03-01"),
  ).toEqual({
    project: "ENG",
    labels: ["bug"],
    assignee: null,
    due: "2026-03-01",
  });
});

it("takes nothing from what is negated, or one of two", () => {
  expect(defaults("-label:bug (priority:high or assignee:me) due<today")).toEqual({});
});

it("follows the page and the group too", () => {
  const rest = { within: ["assignee:me"], group: { by: "priority", value: "low" } };
  expect(defaults("", rest)).toEqual({ assignee: me.email, priority: "low" });
});

it("finds a project that has a status of the category", () => {
  expect(defaults("category:started")).toEqual({ project: "ENG", status: "review" });
});

it("prefers a status that is to do", () => {
  expect(defaults("-status:review", { project: "ENG" })).toEqual({
    project: "ENG",
    status: "todo",
  });
  expect(defaults("category:unstarted,started")).toEqual({ project: "OPS", status: "todo" });
});

it("gives a board the columns that can hold a task", () => {
  const columns = (q: string) =>
    statusesOf(TaskScope.parse({ project: "ENG", q }), vocabulary).map(({ key }) => key);
  expect(columns("-category:started")).toEqual(["todo"]);
  expect(columns("status:todo or label:bug")).toEqual(["todo", "review"]);
});
