import { startDatabaseRelay } from "@taskloom/db/testing";
import { pool } from "@taskloom/kit";
import { afterAll, expect, test } from "vitest";
import { startApi } from "../../test/api.ts";
import { openStream, readEvents, refusal, restClient } from "../../test/clients.ts";
import { eventually } from "../../test/jobs.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";
import { resetPassword } from "../index.ts";

// Access is taken away on `api`, and streams are held on `other`.
const api = await apiForFile();
const relay = await startDatabaseRelay(api.database.url);
const other = await startApi({ databaseUrl: relay.url });
afterAll(async () => {
  await other[Symbol.asyncDispose]();
  relay[Symbol.dispose]();
});

const live = ({ kind }) => kind === "live";
const ending = async (stream) => [await stream.next(), await stream.next()];
const REFUSED = [{ error: { code: "unauthorized" } }, undefined];

async function follow(team, headers) {
  const { epoch, seq: after } = await team.owner.trpc.workspaces.current.query();
  const input = encodeURIComponent(JSON.stringify({ epoch, after }));
  const stream = readEvents(
    await fetch(`${other.url}/api/trpc/events.stream?input=${input}`, {
      headers: { "x-taskloom-workspace": team.slug, ...headers },
    }),
  );
  await stream.until(live);
  return stream;
}

const byToken = (token) => ({ authorization: `Bearer ${token}` });

test("revoking a token ends its streams and its calendar feeds, and no others", async () => {
  const team = await newTeam(api);
  const { trpc } = await team.owner.signIn();
  const { id, token } = await trpc.tokens.create.mutate({ name: "Script", readOnly: false });
  const rest = restClient(other.url, token);
  const feeds = [
    (await rest("POST", "/calendar/feeds", {})).body,
    (await team.owner.rest("POST", "/calendar/feeds", {})).body,
    await trpc.calendar.createFeed.mutate({}),
  ];
  const statuses = () =>
    Promise.all(feeds.map(async ({ path }) => (await fetch(other.url + path)).status));
  expect(await statuses()).toEqual([200, 200, 200]);
  using revoked = await follow(team, byToken(token));
  using kept = await follow(team, byToken(team.owner.token));
  using plain = readEvents(
    await fetch(`${other.url}/api/v1/events/stream`, { headers: byToken(token) }),
  );
  await plain.until(live);

  await trpc.tokens.revoke.mutate({ token: id });
  await team.task({ title: "Afterwards" });
  expect(await ending(revoked)).toMatchObject(REFUSED);
  expect(await plain.next()).toBeUndefined();
  expect((await kept.next()).event.data.task.title).toBe("Afterwards");
  expect((await rest("GET", "/tasks")).status).toBe(401);
  expect(await statuses()).toEqual([404, 200, 200]);
});

test.for([
  ["signing out", ({ session }) => session.trpc.accounts.signOut.mutate()],
  [
    "a new password in another browser",
    async ({ owner }) =>
      (await owner.signIn()).trpc.accounts.changePassword.mutate({
        currentPassword: PASSWORD,
        newPassword: "another long password",
      }),
  ],
  ["an administrator's reset", ({ owner }) => resetPassword(api.db, { email: owner.email })],
])("%s ends the session's stream", async ([, end]) => {
  const team = await newTeam(api);
  const session = await team.owner.signIn();
  using stream = await follow(team, { cookie: session.cookie() });
  await end({ session, owner: team.owner });
  await team.task();
  expect(await ending(stream)).toMatchObject(REFUSED);
});

test("a lower role ends a stream, the next has that role's events, and removal ends it", async () => {
  const team = await newTeam(api);
  const admin = await team.add("admin");
  const { members, invitations, workspaces } = (await team.owner.signIn()).trpc;
  const { epoch, seq } = await workspaces.current.query();
  using before = await follow(team, byToken(admin.token));

  await members.changeRole.mutate({ person: admin.id, role: "viewer" });
  await invitations.create.mutate({ role: "viewer" });
  await team.task();
  expect(await ending(before)).toMatchObject([{ event: { type: "member.updated" } }, undefined]);
  const write = admin.trpc.tasks.create.mutate({ project: "ENG", title: "No" });
  expect((await refusal(write)).code).toBe("forbidden");

  using after = await openStream(other.url, admin.token, { epoch, after: seq });
  const seen = await after.until(live);
  expect(seen.map(({ type }) => type)).toEqual(["member.updated", "task.created"]);
  using inBrowser = await follow(team, { cookie: (await admin.signIn()).cookie() });

  await members.remove.mutate({ person: admin.id });
  expect(await ending(after)).toMatchObject(REFUSED);
  expect(await ending(inBrowser)).toMatchObject([{ error: { code: "not_found" } }, undefined]);
});

test("a server that was cut off finds what was revoked, or has expired, meanwhile", async () => {
  const team = await newTeam(api);
  using ofToken = await follow(team, byToken(team.owner.token));
  using ofSession = await follow(team, { cookie: (await team.owner.signIn()).cookie() });

  relay.cut();
  await api.db.apiToken.deleteMany({ where: { personId: team.owner.id } });
  await api.db.session.updateMany({
    where: { user: { email: team.owner.email } },
    data: { expiresAt: new Date(0) },
  });
  relay.mend();
  expect(await ending(ofToken)).toMatchObject(REFUSED);
  expect(await ending(ofSession)).toMatchObject(REFUSED);
});

test("1,000 streams get each event from one read of the log", async () => {
  const team = await newTeam(api);
  const { epoch, seq } = await team.owner.trpc.workspaces.current.query();
  const open = async () => {
    const stream = await openStream(other.url, team.owner.token, { epoch, after: seq });
    await stream.until(live);
    return stream;
  };
  const streams = await pool(Array.from({ length: 1_000 }), open, { concurrency: 20 });
  expect(other.feed.countStreams()).toBe(1_000);

  const before = relay.statements();
  for (const title of ["One", "Two", "Three"]) {
    await team.task({ title });
    for (const stream of streams) expect((await stream.next()).event.data.task.title).toBe(title);
  }
  // Three reads, and the polls and sweeps that fall meanwhile.
  expect(relay.statements() - before).toSatisfy((count) => count >= 3 && count < 40);

  for (const stream of streams) stream[Symbol.dispose]();
  await eventually(() => expect(other.feed.countStreams()).toBe(0));
});
