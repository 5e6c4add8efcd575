import { describe, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { calendarForFile } from "../../test/calendar.ts";
import { eventually } from "../../test/jobs.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { untick } from "../recurrence/untick.ts";

const api = await apiForFile();
const { tick, setClock, setServerZone } = calendarForFile(api);
const team = await newTeam(api);
const { rest, trpc, email } = team.owner;
let projects = 0;

/** A project of its own for one test, from the instant `now`. */
async function newProject(now, timeZone = "UTC") {
  if (now) setClock(now);
  const project = `P${++projects}`;
  await trpc.projects.create.mutate({ key: project, name: project, timeZone });
  const tasks = async (q = "") => (await trpc.tasks.list.query({ project, q })).items;
  return {
    project,
    tasks,
    dues: async () =>
      (await tasks()).toSorted((a, b) => a.due.localeCompare(b.due)).map(({ due }) => due),
    add: (values) => team.task({ project, ...values }),
    edit: (number, patch) => trpc.tasks.update.mutate({ task: `${project}-${number}`, ...patch }),
    cycles: (method, path = "", body = undefined) =>
      rest(method, `/projects/${project}/cycles${path}`, body),
    at: (instant) => tick(instant, team.slug),
  };
}

describe("cycles", () => {
  test("follow one another, and never overlap, also when they race", async () => {
    const { cycles } = await newProject("2026-03-02T10:00Z");
    expect((await cycles("POST")).body).toMatchObject({ number: 1, endsOn: "2026-03-15" });
    expect((await cycles("POST", "", { name: "Launch" })).body).toMatchObject({
      number: 2,
      startsOn: "2026-03-16",
      endsOn: "2026-03-29",
    });
    const racing = ["04-01", "04-02", "04-03"].map((day) =>
      cycles("POST", "", { startsOn: `2026-${day}` }),
    );
    expect((await Promise.all(racing)).map(({ status }) => status).sort()).toEqual([201, 409, 409]);

    for (const [patch, status, message] of [
      [{ endsOn: "2026-03-16" }, 409, "overlap cycle 2"],
      [{ startsOn: "2026-03-20" }, 400, "before it starts"],
      [{ startsOn: "2026-02-01", endsOn: "2026-03-01" }, 400, "today or later"],
      [{ startsOn: "2024-01-01" }, 400, "366 days"],
    ]) {
      const answer = await cycles("PATCH", "/current", patch);
      expect([answer.status, answer.body.message]).toEqual([
        status,
        expect.stringContaining(message),
      ]);
    }
    expect((await cycles("POST", "/next/complete")).status).toBe(409);
    const first = (await cycles("GET", "?limit=2")).body;
    const second = (await cycles("GET", `?cursor=${first.nextCursor}`)).body;
    expect([...first.items, ...second.items].map(({ number }) => number)).toEqual([3, 2, 1]);
  });

  test("a burn-up follows the log, and a finished cycle keeps it", async () => {
    const { project, cycles, add, edit, at, tasks } = await newProject("2026-03-02T10:00Z");
    await cycles("POST", "", { endsOn: "2026-03-05" });
    for (const estimate of [1, 2.1, 4, null]) await add({ cycle: 1, estimate });
    await add({ estimate: 8 });

    setClock("2026-03-03T23:59:59.999Z");
    await edit(1, { status: "done" });
    await edit(2, { status: "in_progress" });
    await edit(5, { cycle: 1 });
    await trpc.tasks.delete.mutate({ task: `${project}-3` });
    setClock("2026-03-04T00:00Z");
    await edit(1, { status: "in_progress", estimate: 0.2 });
    await edit(4, { status: "canceled" });
    await trpc.tasks.restore.mutate({ task: `${project}-3` });
    setClock("2026-03-05T12:00Z");
    await edit(2, { status: "done", archived: true });
    await edit(5, { cycle: null });

    // Scope, started and completed: by count, and then by estimate.
    const expected = [
      ["2026-03-02", 4, 0, 0, 7.1, 0, 0],
      ["2026-03-03", 4, 1, 1, 11.1, 2.1, 1],
      ["2026-03-04", 4, 2, 0, 14.3, 2.3, 0],
      ["2026-03-05", 3, 1, 1, 6.3, 0.2, 2.1],
    ];
    const burnUp = async () =>
      (await cycles("GET", "/1")).body.days.map((day) => [
        day.date,
        ...Object.values(day.tasks),
        ...Object.values(day.estimate),
      ]);
    expect(await burnUp()).toEqual(expected);

    await at("2026-03-06T00:00Z");
    expect((await tasks("cycle:current")).map(({ estimate }) => estimate).sort()).toEqual([0.2, 4]);
    await edit(2, { status: "todo" });
    expect(await burnUp()).toEqual(expected);
    expect((await cycles("GET")).body.items).toMatchObject([
      {
        number: 2,
        startsOn: "2026-03-06",
        endsOn: "2026-03-09",
        progress: { tasks: { scope: 2 } },
      },
      { number: 1, progress: { tasks: { scope: 3, started: 1, completed: 1 } } },
    ]);
    const late = await rest("PATCH", `/tasks/${project}-5`, { cycle: 1 });
    expect(late.body.issues).toEqual([
      { path: ["cycle"], message: expect.stringContaining("finished") },
    ]);
  });

  test("after downtime, thousands of tasks roll over once, to a cycle that is running", async () => {
    const { project, cycles, add, at } = await newProject("2026-03-02T10:00Z");
    await cycles("POST", "", { endsOn: "2026-03-08" });
    await cycles("POST");
    const { id } = await add({ cycle: 1 });
    await api.db.$executeRaw`
      INSERT INTO task
      SELECT (jsonb_populate_record(t, jsonb_build_object('id', gen_random_uuid(), 'number', n))).*
      FROM task t, generate_series(2, 2001) n WHERE t.id = ${id}::uuid`;

    await at("2026-04-01T10:00Z");
    expect((await cycles("GET")).body.items).toMatchObject([
      {
        number: 3,
        startsOn: "2026-03-30",
        endsOn: "2026-04-05",
        progress: { tasks: { scope: 2001 } },
      },
      { number: 2, completedAt: expect.any(String), progress: { tasks: { scope: 0 } } },
      { number: 1, completedAt: expect.any(String), progress: { tasks: { scope: 2001 } } },
    ]);
    expect(
      await api.db.$queryRaw`
        SELECT source, actor_id, data->'before' AS before, data->'after' AS after, count(*)::int FROM event
        WHERE type = 'task.updated' AND data#>>'{task,project}' = ${project} GROUP BY 1, 2, 3, 4`,
    ).toEqual([
      {
        source: "schedule",
        actor_id: null,
        before: { cycle: 1 },
        after: { cycle: 3 },
        count: 2001,
      },
    ]);
    expect((await cycles("DELETE", "/3")).status).toBe(409);
    await trpc.projects.delete.mutate({ project });
  });

  test("one that is completed early ends today, and one that is deleted lets go of its tasks", async () => {
    const { cycles, add, tasks } = await newProject("2026-03-02T10:00Z");
    await cycles("POST");
    await add({ cycle: 1 });
    setClock("2026-03-04T10:00Z");
    await Promise.all([cycles("POST", "/1/complete"), cycles("POST", "/1/complete")]);
    expect((await cycles("GET")).body.items).toMatchObject([
      { number: 2, startsOn: "2026-03-05", endsOn: "2026-03-18" },
      { number: 1, endsOn: "2026-03-04" },
    ]);
    expect(await tasks("cycle:next")).toHaveLength(1);
    await cycles("DELETE", "/next");
    expect(await tasks("cycle:none")).toMatchObject([{ cycle: null, version: 3 }]);
  });
});

describe.each(["America/Sao_Paulo", "Pacific/Auckland"])("on a server in %s", (serverZone) => {
  // The day before a change of the clocks, and the midnights that end it and the next.
  test.each([
    ["America/Sao_Paulo", "2018-11-03", ["2018-11-04T03:00Z", "2018-11-05T02:00Z"]],
    ["America/Sao_Paulo", "2019-02-16", ["2019-02-17T03:00Z", "2019-02-18T03:00Z"]],
    ["Pacific/Auckland", "2026-04-04", ["2026-04-04T11:00Z", "2026-04-05T12:00Z"]],
    ["Pacific/Auckland", "2026-09-26", ["2026-09-26T12:00Z", "2026-09-27T11:00Z"]],
  ])("days in %s turn at its midnight after %s", async (zone, first, midnights) => {
    setServerZone(serverZone);
    expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(serverZone);
    const justBefore = (instant) => new Date(Date.parse(instant) - 1).toISOString();
    const days = [0, 1, 2].map((n) =>
      new Date(Date.parse(first) + n * 864e5).toJSON().slice(0, 10),
    );
    const { project, cycles, add, at, dues } = await newProject(justBefore(midnights[0]), zone);
    await cycles("POST", "", { endsOn: days[1] });
    await add({ recurrence: { frequency: "daily" }, cycle: 1 });

    for (const [passed, midnight] of midnights.entries()) {
      await at(justBefore(midnight));
      expect(await dues()).toEqual(days.slice(0, passed + 1));
      expect((await cycles("GET", "/1")).body.completedAt).toBeNull();
      await at(midnight);
      expect(await dues()).toEqual(days.slice(0, passed + 2));
    }
    const { body } = await cycles("GET", "/1");
    expect(body.days.map(({ tasks }) => tasks.scope)).toEqual([1, 2]);
    expect((await cycles("GET", "/current")).body.startsOn).toBe(days[2]);
    await trpc.projects.delete.mutate({ project });
  });

  test("monthly on the 31st gives 28 February and then 31 March, and downtime one task", async () => {
    setServerZone(serverZone);
    const { project, add, edit, at, dues } = await newProject("2026-01-20T12:00Z", serverZone);
    await add({ due: "2026-01-31", recurrence: { frequency: "monthly" } });
    await edit(1, { status: "done" });
    await at("2026-01-20T12:01Z");
    await at("2026-03-31T09:00Z");
    await at("2026-12-05T09:00Z");
    expect(await dues()).toEqual(["2026-01-31", "2026-02-28", "2026-03-31", "2026-11-30"]);
    await trpc.projects.delete.mutate({ project });
  });
});

describe("the next task of a series", () => {
  test("keeps what was planned, also what today's fields refuse, and comes only once", async () => {
    const { project, add, edit, at, tasks } = await newProject("2026-03-02T10:00Z");
    const field = (key, type, rules) =>
      trpc.fields.create.mutate({ project, key, name: key, type, ...rules });
    await field("room", "text");
    await field("seats", "number");
    const parent = (await add()).key;
    const kept = {
      title: "Retro",
      priority: "high",
      assignee: email,
      labels: ["team"],
      estimate: 2,
      parent,
    };
    const recurrence = { frequency: "weekly", interval: 2, basis: "completion" };
    const fields = { room: "Loft", seats: 12 };
    const first = await add({ ...kept, recurrence, fields, description: "- [x] Notes" });
    await trpc.fields.update.mutate({ project, field: "seats", max: 10 });

    setClock("2026-03-05T10:00Z");
    await edit(2, { status: "done" });
    await field("host", "text", { required: true });
    await at("2026-03-07T10:00Z");
    const next = await trpc.tasks.get.query({ task: `${project}-3` });
    expect(next).toMatchObject({
      ...kept,
      status: "todo",
      due: "2026-03-19",
      description: "- [ ] Notes",
      fields: { room: "Loft" },
      invalidFields: { seats: 12 },
      recurrence,
    });
    const newest = async ({ key }) => (await trpc.tasks.history.query({ task: key })).items[0];
    const { description: _, ...summary } = next;
    expect(await newest(next)).toMatchObject({
      source: "schedule",
      actor: null,
      data: { task: summary, repeats: first.key },
    });
    expect((await newest(first)).data).toMatchObject({
      after: { recurrence: null },
      repeatedAs: next.key,
    });

    await edit(2, { status: "todo" });
    await edit(2, { status: "done" });
    await at("2026-06-01T10:00Z");
    expect(await tasks()).toHaveLength(3);
  });

  test("waits while its task is in the trash or the archive", async () => {
    const { project, add, edit, at, dues } = await newProject("2026-03-02T10:00Z");
    const { key: task } = await add({ recurrence: { frequency: "daily" }, archived: true });
    await at("2026-03-04T10:00Z");
    await edit(1, { archived: false });
    await trpc.tasks.delete.mutate({ task });
    await at("2026-03-05T10:00Z");
    await trpc.tasks.restore.mutate({ task });
    expect(await dues()).toEqual(["2026-03-02"]);
    await at("2026-03-06T10:00Z");
    expect(await dues()).toEqual(["2026-03-02", "2026-03-06"]);
    await trpc.projects.delete.mutate({ project });
  });

  test("has its checklists unticked, and its code as written", () => {
    const text =
      "- [x] a\r\n  1. [X] b\n> * - [x]\n\n````md\n```\n- [x] c\n````\n+ [x] d [x]\n[x] e\n- [x](f)";
    expect(untick(text)).toBe(
      "- [ ] a\r\n  1. [ ] b\n> * - [ ]\n\n````md\n```\n- [x] c\n````\n+ [ ] d [x]\n[x] e\n- [x](f)",
    );
  });

  test("follows a completion by itself, on a server that runs jobs", async () => {
    const { add, edit, tasks } = await newProject();
    await using worker = await startApi({ databaseUrl: api.database.url, jobs: true });
    await add({ recurrence: { frequency: "yearly" } });
    await edit(1, { status: "done" });
    await eventually(async () => expect(await tasks("status:todo")).toHaveLength(1));
    expect(worker.errors).toEqual([]);
  });
});
