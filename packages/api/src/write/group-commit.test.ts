import { sleep } from "@taskloom/kit";
import { expect, test } from "vitest";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const upTo = (count) => Array.from({ length: count }, (_, index) => index + 1);
const keyed = (key) => ({ "idempotency-key": key });

/** How many transactions wrote the events of this type. */
async function transactionsOf(team, type) {
  const { workspaceId } = await api.db.person.findFirstOrThrow({ where: { id: team.owner.id } });
  const [{ count }] = await api.db.$queryRaw`
    SELECT count(DISTINCT xmin::text)::int AS count FROM event
    WHERE workspace_id = ${workspaceId}::uuid AND type = ${type}`;
  return count;
}

test("creates share transactions, and each keeps its own author, key and answer", async () => {
  const team = await newTeam(api);
  const people = [team.owner, await team.add("editor")];
  const send = (n) =>
    people[n % 2].rest(
      "POST",
      "/tasks",
      { project: "ENG", title: `Task ${n}`, assignee: people[n % 2].email, labels: [`l${n % 3}`] },
      keyed(`k${n}`),
    );
  const answers = await Promise.all(upTo(40).map(send));

  expect(await transactionsOf(team, "task.created")).toBeLessThan(40);
  const events = await team.events("task.created");
  for (const [index, { body }] of answers.entries()) {
    const n = index + 1;
    const { email } = people[n % 2];
    expect(body).toMatchObject({ title: `Task ${n}`, creator: email, labels: [`l${n % 3}`] });
    expect((await team.owner.rest("GET", `/tasks/${body.key}`)).body).toEqual(body);
    expect(events.filter(({ data }) => data.task.id === body.id)).toMatchObject([
      { commandId: `k${n}`, actor: email },
    ]);
  }
  const repeats = await Promise.all(upTo(40).map(send));
  expect(repeats.map(({ body }) => body)).toEqual(answers.map(({ body }) => body));
});

test("a refusal among many is that request's alone, in its own language", async () => {
  const { owner, events } = await newTeam(api);
  const answers = await Promise.all(
    upTo(24).map((n) =>
      owner.rest(
        "POST",
        "/tasks",
        { project: "ENG", title: "A task", status: n % 4 === 0 ? "nope" : "todo" },
        { "accept-language": n % 8 === 0 ? "zh-CN" : "en" },
      ),
    ),
  );
  expect(answers.map(({ status }) => status)).toEqual(upTo(24).map((n) => (n % 4 ? 201 : 400)));
  expect(answers.map(({ body }) => /\p{Script=Han}/u.test(body.message ?? ""))).toEqual(
    upTo(24).map((n) => n % 8 === 0),
  );
  const keys = (await events("task.created")).map(({ data }) => data.task.key);
  expect(keys).toEqual(upTo(18).map((n) => `ENG-${n}`));
});

test("edits of one task and its parent at once all count, and versions only rise in the log", async () => {
  const { owner, task, events } = await newTeam(api);
  await task();
  await task({ parent: "ENG-1" });
  await Promise.all(
    upTo(30).map((n) =>
      owner.rest("PATCH", `/tasks/ENG-${1 + (n % 2)}`, {
        addLabels: [`l${n}`],
        status: n % 4 < 2 ? "done" : "todo",
      }),
    ),
  );
  const log = await events();
  for (const key of ["ENG-1", "ENG-2"]) {
    const { description, ...stored } = (await owner.rest("GET", `/tasks/${key}`)).body;
    const copies = log.map(({ data }) => data.task).filter((each) => each?.key === key);
    expect(stored.labels).toHaveLength(15);
    expect(copies.map(({ version }) => version)).toEqual(upTo(stored.version));
    expect(copies.at(-1)).toEqual(stored);
  }
});

test("of many edits that expect one version, one is taken", async () => {
  const { owner, task } = await newTeam(api);
  await task();
  const answers = await Promise.all(
    upTo(12).map((n) => owner.rest("PATCH", "/tasks/ENG-1", { title: `T${n}`, version: 1 })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...Array(11).fill(409)]);
});

test("an edit that waits for a lock holds up no other task's", async () => {
  const { owner, task } = await newTeam(api);
  const [held] = [await task(), await task()];
  const edit = (key) => owner.rest("PATCH", `/tasks/${key}`, { title: "Changed" });
  const { waiting } = await api.db.$transaction(async (db) => {
    await db.$executeRaw`SELECT FROM task WHERE id = ${held.id}::uuid FOR UPDATE`;
    const waiting = [edit("ENG-1"), edit("ENG-1")];
    expect((await edit("ENG-2")).status).toBe(200);
    expect(await Promise.race([...waiting, sleep(0)])).toBeUndefined();
    return { waiting };
  });
  expect((await Promise.all(waiting)).map(({ status }) => status)).toEqual([200, 200]);
});

test("requests that repeat one key at once make one task, and hold up no other", async () => {
  const { owner, events } = await newTeam(api);
  const answers = await Promise.all(
    upTo(48).map((n) =>
      owner.rest("POST", "/tasks", { project: "ENG", title: `T${n % 6}` }, keyed(`k${n % 6}`)),
    ),
  );
  expect(answers.map(({ status }) => status)).toEqual(Array(48).fill(201));
  expect(answers.map(({ body }) => body)).toEqual(upTo(48).map((n) => answers[(n - 1) % 6].body));
  const keys = (await events("task.created")).map(({ data }) => data.task.key);
  expect(keys).toEqual(upTo(6).map((n) => `ENG-${n}`));
});
