import { pool } from "@taskloom/kit";
import { expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { openStream } from "../../test/clients.ts";
import { apiForFile, newTeam } from "../../test/team.ts";
import { commit } from "../write/work.ts";

const api = await apiForFile();
const live = ({ kind }) => kind === "live";
const reaches =
  (seq) =>
  ({ event }) =>
    event?.seq === seq;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const seqs = (events) => events.map(({ seq }) => seq);

async function setUp() {
  const team = await newTeam(api);
  return { team, ...(await team.owner.trpc.workspaces.current.query()) };
}

test("a stream opened during writes gets each event once, in order", async () => {
  const { team, epoch, seq } = await setUp();
  const writes = pool(range(1, 60), () => team.task(), { concurrency: 6 });
  await team.task();
  using stream = await openStream(api.url, team.owner.token, { epoch, after: 0 });
  expect(seqs(await stream.until(reaches(seq + 61)))).toEqual(range(1, seq + 61));
  await writes;
});

test("a dropped stream resumes from its last id", async () => {
  const { team, epoch, seq } = await setUp();
  let id;
  {
    using stream = await openStream(api.url, team.owner.token, { epoch, after: seq });
    await stream.until(live);
    await team.task({ title: "Seen" });
    ({ id } = await stream.next());
  }
  await team.task({ title: "Missed" });
  using stream = await openStream(
    api.url,
    team.owner.token,
    { epoch, after: seq },
    { "last-event-id": id },
  );
  expect(await stream.until(live)).toMatchObject([{ data: { task: { title: "Missed" } } }]);
});

test("a write on one server reaches a stream on another, and no other workspace", async () => {
  const { team, epoch, seq } = await setUp();
  await using second = await startApi({ databaseUrl: api.database.url });
  using stream = await openStream(second.url, team.owner.token, { epoch, after: seq });
  await stream.until(live);
  await (await newTeam(api)).task({ title: "Theirs" });
  await team.task({ title: "Ours" });
  expect((await stream.next()).event.data.task.title).toBe("Ours");
});

test("a reader too slow for its queue goes back to the log and misses nothing", async () => {
  const { team, workspace, me, seq } = await setUp();
  const follow = () => api.feed.follow(workspace.id, { after: seq, head: seq, signal: undefined });
  const [slow, quick] = [follow(), follow()];
  expect([(await slow.next()).value, (await quick.next()).value]).toEqual(["live", "live"]);

  // With no feed to announce it, only the poll can find this write.
  await commit({ db: api.db }, { source: "admin" }, async ({ enter }) => {
    const work = enter(workspace.id, { id: me.id, ref: team.owner.email, role: "owner" });
    for (let count = 0; count < 1_500; count += 1)
      work.record({ type: "member.joined", data: { person: me } });
    return { ok: true };
  });
  const drain = async (reader) => {
    const seen = [];
    for await (const item of reader)
      if (seen.push(item.seq ?? item) && item.seq === seq + 1_500) break;
    return seen;
  };
  expect(await drain(quick)).toEqual(range(seq + 1, seq + 1_500));
  expect(await drain(slow)).toEqual(range(seq + 1, seq + 1_500));
});

test("a cursor from another epoch, or ahead of the log, is told to resync", async () => {
  const { team, epoch, seq } = await setUp();
  for (const cursor of [
    { epoch: "other", after: 0 },
    { epoch, after: seq + 1 },
  ]) {
    using stream = await openStream(api.url, team.owner.token, cursor);
    expect([(await stream.next()).kind, await stream.next()]).toEqual(["resync", undefined]);
    const answer = await team.owner.rest("GET", `/events?${new URLSearchParams(cursor)}`);
    expect(answer).toMatchObject({ status: 410, body: { code: "resync" } });
  }
});
