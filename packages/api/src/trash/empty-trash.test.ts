import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();

test("a deleted task is gone until it is restored, whole", async () => {
  const { owner, task, events } = await newTeam(api);
  const made = await task({ labels: ["bug"], description: "Text" });
  await owner.rest("POST", "/tasks/ENG-1/comments", { body: "Hello" });
  expect((await owner.rest("DELETE", "/tasks/ENG-1")).status).toBe(200);

  expect(await owner.rest("GET", "/tasks/ENG-1")).toMatchObject({
    status: 404,
    body: { message: "ENG-1 is in the trash." },
  });
  expect((await owner.rest("PATCH", "/tasks/ENG-1", { title: "B" })).status).toBe(404);
  expect((await owner.rest("GET", "/tasks?archived=true")).body.items).toEqual([]);
  expect((await owner.rest("GET", "/tasks?trashed=true")).body.items).toMatchObject([
    { key: "ENG-1" },
  ]);

  const { body } = await owner.rest("POST", "/tasks/ENG-1/restore");
  expect(body).toEqual({ ...made, version: 3, updatedAt: body.updatedAt });
  expect((await owner.rest("GET", "/tasks/ENG-1/comments")).body.items).toHaveLength(1);
  expect((await events()).slice(-2).map(({ type }) => type)).toEqual([
    "task.deleted",
    "task.restored",
  ]);
});

test("a deleted project hides its tasks and holds its key until it is restored", async () => {
  const { owner, task } = await newTeam(api);
  await task();
  await owner.rest("DELETE", "/projects/ENG");
  expect((await owner.rest("GET", "/tasks")).body.items).toEqual([]);
  expect((await owner.rest("GET", "/tasks/ENG-1")).status).toBe(404);
  expect((await owner.rest("POST", "/tasks", { project: "ENG", title: "A" })).status).toBe(404);
  expect((await owner.rest("POST", "/projects", { key: "ENG", name: "A" })).body.message).toContain(
    "in the trash",
  );

  await owner.rest("POST", "/projects/ENG/restore");
  expect((await owner.rest("GET", "/tasks/ENG-1")).status).toBe(200);
});

test("a deleted label leaves its tasks and comes back to them, unless its name is taken", async () => {
  const { owner, task } = await newTeam(api);
  const { labels, workspaces } = owner.trpc;
  await task({ labels: ["bug"] });
  const [{ id: label }] = (await workspaces.current.query()).labels;
  const shown = async () => (await owner.rest("GET", "/tasks/ENG-1")).body.labels;

  await labels.delete.mutate({ label });
  expect(await shown()).toEqual([]);
  const rival = await labels.create.mutate({ name: "BUG" });
  await expect(labels.restore.mutate({ label })).rejects.toThrow("already a label named BUG");
  await labels.update.mutate({ label: rival.id, name: "defect" });
  await labels.restore.mutate({ label });
  await labels.update.mutate({ label, name: "Bug" });
  expect(await shown()).toEqual(["Bug"]);
});

test("emptying the trash leaves none of its text behind, and no gap in the log", async () => {
  const { owner, task, events } = await newTeam(api);
  const keyed = (key) => ({ "idempotency-key": key });
  const create = () =>
    owner.rest(
      "POST",
      "/tasks",
      { project: "ENG", title: "secret 1", description: "secret 2" },
      keyed("a"),
    );
  await create();
  await owner.rest(
    "PATCH",
    "/tasks/ENG-1",
    { title: "secret 3", description: "secret 4" },
    keyed("b"),
  );
  await owner.rest("POST", "/tasks/ENG-1/comments", { body: "secret 5" }, keyed("c"));
  await owner.rest("DELETE", "/tasks/ENG-1");
  await owner.rest("POST", "/projects", { key: "OLD", name: "Old" });
  await task({ project: "OLD", title: "secret 6" });
  await owner.rest("DELETE", "/projects/OLD");
  await task({ title: "Kept" });

  expect(await owner.trpc.trash.empty.mutate()).toEqual({
    tasks: 2,
    projects: 1,
    labels: 0,
    fields: 0,
    attachments: 0,
  });
  const log = await events();
  const stored = JSON.stringify([
    log,
    await api.db.command.findMany(),
    await api.db.comment.findMany(),
  ]);
  expect(stored).not.toContain("secret");
  expect(stored).toContain("Kept");
  expect(log.at(-1)).toMatchObject({ seq: log.length, type: "trash.emptied" });
  expect((await create()).status).toBe(404);
  expect((await task()).key).toBe("ENG-3");
});
