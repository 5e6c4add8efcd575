import { expect, test } from "vitest";
import { refusal } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const project = "ENG";
const keysOf = ({ statuses }) => statuses.map(({ key }) => key).join(" ");

test("statuses are added by category, moved, and renamed under the same key", async () => {
  const { owner } = await newTeam(api);
  const { statuses, projects } = owner.trpc;
  await statuses.create.mutate({ project, name: "In review", category: "started" });
  const added = await statuses.create.mutate({ project, name: "待定", category: "backlog" });
  expect(keysOf(added)).toBe("backlog status todo in_progress in_review done canceled");

  const moved = await statuses.update.mutate({
    project,
    status: "done",
    name: "Shipped",
    position: 0,
  });
  expect(keysOf(moved)).toBe("done backlog status todo in_progress in_review canceled");
  expect(await projects.get.query({ project })).toEqual(moved);
  expect(
    (await refusal(statuses.create.mutate({ project, name: "shipped", category: "completed" })))
      .issues,
  ).toMatchObject([{ path: ["name"] }]);
});

test("deleting a status moves its tasks, those in the trash too, each with an event", async () => {
  const { owner, task, events } = await newTeam(api);
  const { statuses, tasks } = owner.trpc;
  await task();
  await tasks.delete.mutate({ task: (await task()).key });
  for (const moveTo of [undefined, "todo", "nope"]) {
    expect(
      (await refusal(statuses.delete.mutate({ project, status: "todo", moveTo }))).issues,
    ).toMatchObject([{ path: ["moveTo"] }]);
  }

  expect(keysOf(await statuses.delete.mutate({ project, status: "todo", moveTo: "done" }))).toBe(
    "backlog in_progress done canceled",
  );
  expect((await events("task.updated")).map(({ data }) => data.after.statusCategory)).toEqual([
    "completed",
    "completed",
  ]);
  expect((await task()).status).toBe("backlog");
});

test("the last status stays", async () => {
  const { statuses } = (await newTeam(api)).owner.trpc;
  for (const status of ["backlog", "todo", "in_progress", "done"])
    await statuses.delete.mutate({ project, status });
  expect((await refusal(statuses.delete.mutate({ project, status: "canceled" }))).code).toBe(
    "conflict",
  );
});

test("tasks written while their status is deleted are moved or refused, never lost", async () => {
  const { owner } = await newTeam(api);
  const create = () => owner.rest("POST", "/tasks", { project, title: "A", status: "todo" });
  const early = Array.from({ length: 6 }, create);
  const deletion = owner.trpc.statuses.delete.mutate({ project, status: "todo", moveTo: "done" });
  const answers = await Promise.all([...early, ...Array.from({ length: 6 }, create)]);
  await deletion;

  const made = answers.filter(({ status }) => status !== 400);
  const { items } = (await owner.rest("GET", "/tasks")).body;
  expect(items.map(({ status }) => status)).toEqual(made.map(() => "done"));
});
