import { expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { readEvents } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";

const api = await apiForFile();
const team = await newTeam(api);
const bearer = { authorization: `Bearer ${team.owner.token}` };

const open = (query = "", headers = bearer, url = api.url) =>
  fetch(`${url}/api/v1/events/stream${query}`, { headers });

test("the stream starts now, asks proxies not to buffer, and resumes from Last-Event-ID", async () => {
  const { seq, epoch } = (await team.owner.rest("GET", "/workspace")).body;
  const response = await open();
  expect(response.headers.get("x-accel-buffering")).toBe("no");
  using live = readEvents(response);
  expect(await live.next()).toEqual({ id: `${seq}`, kind: "live", seq });
  await team.task({ title: "First" });
  await team.task({ title: "Second" });
  const first = await live.next();
  expect(first).toMatchObject({ id: `${seq + 1}`, event: { data: { task: { title: "First" } } } });

  using resumed = readEvents(
    await open(`?after=0&epoch=${epoch}`, { ...bearer, "last-event-id": first.id }),
  );
  expect((await resumed.next()).event.data.task.title).toBe("Second");
});

test("a position from another log is told to resync, and the stream ends", async () => {
  using stream = readEvents(await open("?after=0&epoch=other"));
  expect([(await stream.next()).kind, await stream.next()]).toEqual(["resync", undefined]);
});

test("a member who is removed loses the stream", async () => {
  const viewer = await team.add("viewer");
  using stream = readEvents(await open("", { authorization: `Bearer ${viewer.token}` }));
  await stream.next();
  await (await team.owner.signIn()).trpc.members.remove.mutate({ person: viewer.id });
  expect(await stream.next()).toBeUndefined();
});

test("a session counts in the workspace that it names, if it is a member there", async () => {
  const headers = { cookie: (await team.owner.signIn()).cookie() };
  using stream = readEvents(await open(`?workspace=${team.slug}`, headers));
  expect((await stream.next()).kind).toBe("live");
  expect((await open(`?workspace=${(await newTeam(api)).slug}`, headers)).status).toBe(404);
  expect((await open(`?workspace=${team.slug}`, {})).status).toBe(401);
  expect((await open("", headers)).status).toBe(401);
});

test("bad input and the rate limit get the usual body, in the caller's language", async () => {
  const bad = await open("?after=-1", { ...bearer, "accept-language": "zh" });
  expect([bad.status, await bad.json()]).toMatchObject([
    400,
    {
      code: "invalid",
      issues: [{ path: ["after"], message: expect.stringMatching(/\p{sc=Han}/u) }],
    },
  ]);
  expect((await open("", { ...bearer, "last-event-id": "x" })).status).toBe(400);

  await using limited = await startApi({ databaseUrl: api.database.url, rateLimit: 1 });
  await open("?after=-1", bearer, limited.url);
  const refused = await open("", bearer, limited.url);
  expect([refused.status, refused.headers.has("retry-after")]).toEqual([429, true]);
});
