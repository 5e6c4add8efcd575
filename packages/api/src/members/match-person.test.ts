import { unwrapOrThrow } from "@taskloom/kit";
import { expect, test } from "vitest";
import { importFile } from "../../test/import-file.ts";
import { runJob } from "../../test/jobs.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";
import { createUser } from "../index.ts";
import { creditJob } from "./match-person.ts";

const api = await apiForFile();

/** A team with someone who has no account, and a task and a comment that are theirs in every way. */
async function teamWithStranger(email: string | null = null) {
  const team = await newTeam(api);
  const { rest } = team.owner;
  const { workspaceId } = await api.db.person.findFirst({ where: { id: team.owner.id } });
  const { id } = await api.db.person.create({
    data: { workspaceId, id: crypto.randomUUID(), name: "A. Lee", email },
  });
  await rest("POST", "/projects/ENG/fields", { key: "lead", name: "Lead", type: "person" });
  const task = await team.task({ assignee: id, fields: { lead: id } });
  await rest("POST", "/tasks/ENG-1/comments", { body: "Hello" });
  await api.db.task.updateMany({ where: { id: task.id }, data: { creatorId: id } });
  await api.db.comment.updateMany({ where: { taskId: task.id }, data: { authorId: id } });
  const match = (member: string, person = id, by = rest) =>
    by("POST", `/people/${person}/match`, { member });
  return { ...team, rest, id, first: task, match };
}

test("a matched person's work becomes the member's", async () => {
  const { rest, add, id, first, match, events, task } = await teamWithStranger();
  const ana = await add("viewer");
  const { body } = await match(ana.email);
  expect(body).toMatchObject({ id, hasAccount: false, matchedTo: ana.id });

  expect((await rest("GET", "/tasks/ENG-1")).body).toMatchObject({
    assignee: ana.email,
    creator: ana.email,
    fields: { lead: ana.email },
    updatedAt: first.updatedAt,
  });
  expect((await rest("GET", "/tasks/ENG-1/comments")).body.items[0].author).toBe(ana.email);
  expect((await rest("GET", `/tasks/count?q=fields.lead:${ana.email}`)).body.total).toBe(1);
  expect((await match(ana.id)).status).toBe(200);
  expect((await events()).slice(-2)).toMatchObject([
    { type: "member.matched", data: { person: { id }, member: { id: ana.id } } },
    { type: "member.credited", data: { tasks: 1, comments: 1, done: true } },
  ]);
  expect((await task({ assignee: id })).assignee).toBe(ana.email);
});

test("only an admin matches, only someone with no account, and only once", async () => {
  const { owner, add, id, match } = await teamWithStranger();
  const editor = await add("editor");
  const outsider = (await newTeam(api)).owner;
  const answers = [
    await match(editor.email, id, editor.rest),
    await match(outsider.email, id, outsider.rest),
    await match(outsider.email),
    await match(id),
    await match(owner.email, editor.id),
    await match(editor.email),
    await match(owner.email),
  ];
  expect(answers.map(({ status }) => status)).toEqual([403, 404, 400, 400, 409, 200, 409]);
});

test("more work than one batch holds is moved by the job", async () => {
  const { rest, owner, first, match, events } = await teamWithStranger();
  await api.db.$executeRaw`
    INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description, status_id,
      priority, rank, created_at, updated_at, assignee_id)
    SELECT workspace_id, gen_random_uuid(), project_id, n + 1, title, title_key, description, status_id,
      priority, rank, created_at, updated_at, assignee_id
    FROM task, generate_series(1, 2100) n WHERE id = ${first.id}::uuid`;
  await match(owner.email);
  await runJob(api, creditJob);
  expect((await rest("GET", "/tasks/count?q=assignee:me")).body.total).toBe(2_101);
  expect((await events("member.credited")).map(({ data }) => data.done)).toEqual([false, true]);
});

test("a match holds for later imports, and does not count as an edit", async () => {
  const team = await newTeam(api);
  const { rest, email } = team.owner;
  const file = (...rows) => ["Title,Assignee", ...rows].join("\n");
  await importFile(api, team, "ENG", file("One,A. Lee", "Two,A. Lee"));
  const { assignee } = (await rest("GET", "/tasks/ENG-1")).body;
  await rest("POST", `/people/${assignee}/match`, { member: email });

  const report = await importFile(api, team, "ENG", file("One,A. Lee", "Two,", "Three,A. Lee"));
  expect(report).toMatchObject({ created: 1, updated: 1, unchanged: 1, warnings: [] });
  const { items } = (await rest("GET", "/tasks?sort=title")).body;
  expect(items.map((task) => task.assignee)).toEqual([email, email, null]);
});

test("someone who joins with an imported address is that person", async () => {
  const email = "a.lee@example.com";
  const { rest, slug, id } = await teamWithStranger(email);
  const user = { email, name: "Ada Lee", role: "editor", workspace: slug, password: PASSWORD };
  unwrapOrThrow(await createUser(api.db, user));
  expect((await rest("GET", "/people")).body.items).toMatchObject([
    { id, name: "Ada Lee", role: "editor", hasAccount: true },
    { role: "owner" },
  ]);
  expect((await rest("GET", "/tasks/ENG-1")).body.assignee).toBe(email);
});
