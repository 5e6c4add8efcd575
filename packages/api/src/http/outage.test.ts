import { startDatabaseRelay } from "@taskloom/db/testing";
import { readdir } from "node:fs/promises";
import { expect, test, vi } from "vitest";
import { startApi } from "../../test/api.ts";
import { browser, openStream, restClient } from "../../test/clients.ts";
import { eventually } from "../../test/jobs.ts";
import { apiForFile, newTeam, PASSWORD } from "../../test/team.ts";

const api = await apiForFile();
const AWAY = "The database is not answering. Try again in a moment.";
const FULL = expect.stringMatching(/^The server.s disk is full/);

test.for(["cut", "silence"])(
  "with the database away (%s) every way in gets 503, and then all comes back",
  async (fault) => {
    const team = await newTeam(api);
    using relay = await startDatabaseRelay(api.database.url);
    await using server = await startApi({ databaseUrl: relay.url, jobs: true });
    const rest = restClient(server.url, team.owner.token);
    const signIn = { email: team.owner.email, password: PASSWORD };
    const { trpc } = browser(server.url, team.slug);
    await trpc.accounts.signIn.mutate(signIn);
    const { epoch, seq } = await trpc.workspaces.current.query();
    const { path } = await trpc.calendar.createFeed.mutate({});
    using stream = await openStream(server.url, team.owner.token, { epoch, after: seq });
    await stream.until(({ kind }) => kind === "live");

    relay[fault]();
    const task = { project: "ENG", title: "Refused" };
    const ofRest = async (call) => {
      const { status, body } = await call;
      return [status, body.message];
    };
    const ofTrpc = (call) => call.catch(({ meta, message }) => [meta.response.status, message]);
    // First on the connections that were open, and then on new ones.
    for (let round = 0; round < 2; round++) {
      const answers = await Promise.all([
        ofRest(rest("GET", "/tasks")),
        ofRest(rest("POST", "/tasks", task)),
        ofRest(rest("GET", path.replace("/api/v1", ""))),
        ofTrpc(trpc.accounts.visitor.query()),
        ofTrpc(trpc.tasks.create.mutate(task)),
        ofTrpc(trpc.accounts.signIn.mutate(signIn)),
        ofTrpc(trpc.accounts.signOut.mutate()),
      ]);
      expect(answers).toEqual(answers.map(() => [503, AWAY]));
    }
    const { id } = await team.task({ title: "Meanwhile", assignee: team.owner.email });

    relay.mend();
    expect((await stream.next()).event.data.task.title).toBe("Meanwhile");
    await eventually(async () => expect((await rest("GET", "/tasks")).status).toBe(200));
    await trpc.tasks.update.mutate({ task: id, title: "Back" });
    expect((await stream.next()).event.data.task.title).toBe("Back");

    // A reader turns the comment into a notification, and the worker takes up what is queued.
    const editor = await team.add("editor");
    await editor.rest("POST", `/tasks/${id}/comments`, { body: "Still there?" });
    await eventually(async () => {
      expect(await api.db.notification.count({ where: { personId: team.owner.id } })).toBe(1);
      expect(await api.db.jobRequest.count()).toBe(0);
    });
  },
);

test("a database with no room says so, keeps nothing of the write, and is still read", async () => {
  const team = await newTeam(api);
  const before = await team.events();
  await api.db.$executeRaw`
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql
    AS $$ BEGIN RAISE 'could not extend file' USING ERRCODE = 'disk_full'; END $$`;
  await api.db
    .$executeRaw`CREATE TRIGGER no_room BEFORE INSERT ON event EXECUTE FUNCTION no_room()`;
  const create = () =>
    team.owner.rest("POST", "/tasks", { project: "ENG", title: "A" }, { "idempotency-key": "a" });

  const { status, body } = await create();
  expect([status, body.message]).toEqual([503, FULL]);
  expect(await team.events()).toEqual(before);

  await api.db.$executeRaw`DROP FUNCTION no_room CASCADE`;
  expect((await create()).body.key).toBe("ENG-1");
});

test("a database that has stopped on a full disk is told from one that is away", async () => {
  const team = await newTeam(api);
  using relay = await startDatabaseRelay(api.database.url);
  await using server = await startApi({ databaseUrl: relay.url, isOutOfRoom: () => true });
  const { trpc } = browser(server.url, team.slug, { authorization: `Bearer ${team.owner.token}` });
  relay.cut();
  const { body } = await restClient(server.url, team.owner.token)("GET", "/tasks");
  expect(body.message).toEqual(FULL);
  await expect(trpc.workspaces.current.query()).rejects.toMatchObject({ message: FULL });
});

test("an upload that fills the disk says so, and leaves neither a row nor a part of a file", async () => {
  const team = await newTeam(api);
  const { key } = await team.task();
  const { write } = api.files;
  vi.spyOn(api.files, "write").mockImplementationOnce((name, bytes) =>
    write(
      name,
      (async function* () {
        yield* bytes;
        throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
      })(),
    ),
  );

  const { status, body } = await team.owner.upload(key);
  expect([status, body.message]).toEqual([503, FULL]);
  const entries = await readdir(api.data.path, { recursive: true, withFileTypes: true });
  expect(entries.filter((entry) => entry.isFile())).toEqual([]);
  expect(await api.db.attachment.count()).toBe(0);
  expect((await team.owner.upload(key)).status).toBe(201);
});
