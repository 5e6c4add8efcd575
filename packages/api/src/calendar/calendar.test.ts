import { LIMITS } from "@taskloom/shared";
import ICAL from "ical.js";
import { afterEach, expect, test, vi } from "vitest";
import { restClient } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
afterEach(() => void vi.unstubAllEnvs().useRealTimers());

const FUTURE = "2090-03-12";
const status = async (path) => (await fetch(api.url + path)).status;
const subscribe = async ({ rest }, body = {}) => (await rest("POST", "/calendar/feeds", body)).body;

/** A feed, as a parser that had no part in writing it reads it. */
async function read({ path }) {
  const response = await fetch(api.url + path);
  expect(response.headers.get("content-type")).toBe("text/calendar; charset=utf-8");
  const text = await response.text();
  const calendar = new ICAL.Component(ICAL.parse(text));
  const events = calendar.getAllSubcomponents("vevent").map((each) => new ICAL.Event(each));
  return {
    text,
    events,
    titles: events.map(({ summary }) => summary),
    etag: response.headers.get("etag"),
  };
}

test("any title survives the feed, and an event keeps its UID through a change", async () => {
  const { owner, task, slug } = await newTeam(api);
  const title = `a,b;c\\n "d" ${"修复🙂".repeat(40)}\r\nEND:VEVENT`;
  await owner.trpc.projects.update.mutate({ project: "ENG", name: "R&D\nBEGIN:VEVENT" });
  const { id } = await task({ title, due: FUTURE });
  const feed = await subscribe(owner, { project: "ENG" });

  const { text, events, titles, etag } = await read(feed);
  expect(titles).toEqual([`ENG-1 ${title.replace("\r\n", " ")}`]);
  expect(events[0].description).toBe(`${api.url}/${slug}/tasks/ENG-1`);
  expect(text.split("\r\n").filter((line) => Buffer.byteLength(line) > 75)).toEqual([]);
  expect((await fetch(api.url + feed.path, { headers: { "if-none-match": etag } })).status).toBe(
    304,
  );

  await owner.trpc.tasks.update.mutate({
    task: id,
    title: "New",
    due: "9999-12-31",
    status: "done",
  });
  const [moved] = (await read(feed)).events;
  expect([moved.uid, moved.summary, moved.sequence]).toEqual([events[0].uid, "✓ ENG-1 New", 2]);
  expect(moved.startDate.toString()).toBe("9999-12-31");
});

test.each([
  // Its clocks skipped the midnight that began 4 November 2018, and went back on 17 February.
  [
    "America/Sao_Paulo",
    "2018-11-01T02:30Z",
    ["2018-10-31", "2018-11-04", "2019-02-16", "2019-02-28"],
  ],
  [
    "Pacific/Auckland",
    "2026-03-30T11:30Z",
    ["2026-03-31", "2026-04-05", "2026-09-27", "2026-12-31"],
  ],
])("on a server in %s a due date stays its day", async (timeZone, now, days) => {
  const { owner, task } = await newTeam(api);
  vi.stubEnv("TZ", timeZone);
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(now) });
  expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(timeZone);
  for (const due of days) await task({ due, assignee: owner.id });

  const { events } = await read(await subscribe(owner, { timeZone }));
  expect(events.map(({ startDate }) => startDate.toString())).toEqual(days);
  expect(events.map(({ duration }) => duration.toString())).toEqual(days.map(() => "P1D"));
  const counts = await owner.trpc.calendar.counts.query({ timeZone });
  expect(counts.days).toEqual(days.map((day) => ({ day, count: 1 })));
  const dueToday = await owner.trpc.tasks.list.query({ q: "due:today", timeZone });
  expect(dueToday.items.map(({ due }) => due)).toEqual([days[0]]);
});

test("a feed shows what its owner can see now, and ends when it is revoked or they leave", async () => {
  const team = await newTeam(api);
  const { owner, task } = team;
  const viewer = await team.add("viewer");
  await task({ title: "Theirs", due: FUTURE, assignee: viewer.id });
  await task({ title: "Urgent", due: FUTURE, priority: "urgent" });
  for (const left of [
    { due: null },
    { status: "canceled" },
    { archived: true },
    { due: "2001-01-01" },
  ]) {
    await task({ due: FUTURE, assignee: viewer.id, ...left });
  }
  const view = await owner.trpc.views.create.mutate({
    name: "Urgent",
    q: "priority:urgent",
    shared: true,
  });
  const create = () => viewer.trpc.calendar.createFeed.mutate({}, { context: { key: "k" } });
  const mine = await create();
  const [ofView, revoked] = [await subscribe(viewer, { view: view.id }), await subscribe(viewer)];
  expect((await read(mine)).titles).toEqual(["ENG-1 Theirs"]);
  expect((await read(ofView)).titles).toEqual(["ENG-2 Urgent"]);

  expect(await create()).toEqual({ ...mine, path: null });
  const stored = [
    await api.db.calendarFeed.findMany(),
    await api.db.command.findMany(),
    await team.events(),
    await viewer.rest("GET", "/calendar/feeds"),
  ];
  expect(JSON.stringify(stored)).not.toContain(mine.path.split("/").at(-2));
  expect((await subscribe(viewer, { view: view.id, project: "ENG" })).code).toBe("invalid");
  const { token } = await (
    await viewer.signIn()
  ).trpc.tokens.create.mutate({ name: "R", readOnly: true });
  expect((await subscribe({ rest: restClient(api.url, token) })).code).toBe("forbidden");

  await owner.trpc.views.update.mutate({ view: view.id, shared: false });
  expect(await status(ofView.path)).toBe(404);
  expect((await owner.rest("DELETE", `/calendar/feeds/${revoked.id}`)).status).toBe(404);
  await viewer.rest("DELETE", `/calendar/feeds/${revoked.id}`);
  expect([await status(revoked.path), await status(mine.path)]).toEqual([404, 200]);
  await (await owner.signIn()).trpc.members.remove.mutate({ person: viewer.id });
  expect(await status(mine.path)).toBe(404);
});

test("a crowded day hides no other, and a feed stops at its limit", async () => {
  const { owner, task } = await newTeam(api);
  const { id } = await task({ due: FUTURE });
  await task({ title: "First", due: FUTURE, priority: "urgent" });
  await task({ title: "Next day", due: "2090-03-13" });
  await api.db.$executeRaw`
    INSERT INTO task (workspace_id, id, project_id, number, title, title_key, description, status_id,
      priority, rank, due, created_at, updated_at)
    SELECT workspace_id, gen_random_uuid(), project_id, 10 + n, title, title_key, '', status_id,
      priority, rank, due, created_at, updated_at
    FROM task, generate_series(1, ${LIMITS.feedEvents}::int) n WHERE id = ${id}::uuid`;

  const scope = { project: "ENG", within: ["due>=2090-03-01 due<=2090-03-31"] };
  const { items } = await owner.trpc.calendar.tasks.query({
    ...scope,
    sort: "priority",
    order: "desc",
  });
  expect(items).toHaveLength(LIMITS.calendarTasksPerDay + 1);
  expect(items[0].title).toBe("First");
  expect(items.map(({ title }) => title)).toContain("Next day");
  expect((await owner.trpc.calendar.counts.query(scope)).days).toEqual([
    { day: FUTURE, count: LIMITS.feedEvents + 2 },
    { day: "2090-03-13", count: 1 },
  ]);
  expect((await read(await subscribe(owner, { project: "ENG" }))).events).toHaveLength(
    LIMITS.feedEvents,
  );
});
