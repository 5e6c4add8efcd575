import { type Condition, Project, TaskScope } from "@taskloom/shared";
import { expect, it } from "vitest";
import { defaultsFor } from "./scope.ts";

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
const defaults = (...filter: Condition[]) => defaultsFor(TaskScope.parse({ filter }), projects);

it("starts a task with each value that the scope fixes, and no other", () => {
  expect(
    defaults(
      { field: "project", in: ["ENG"] },
      { field: "label", in: ["bug"] },
      { field: "assignee", in: [null] },
      { field: "priority", in: ["high", "urgent"] },
    ),
  ).toEqual({ project: "ENG", labels: ["bug"], assignee: null });
});

it("finds a project that has a status of the category", () => {
  expect(defaults({ field: "category", in: ["started"] })).toEqual({
    project: "ENG",
    status: "review",
  });
});

it("prefers a status that is to do", () => {
  expect(defaults({ field: "category", in: ["backlog", "unstarted"] })).toEqual({
    project: "OPS",
    status: "todo",
  });
});
