import { randomBytes } from "node:crypto";
import * as fs from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { openFileStore } from "@taskloom/api";
import { createDatabase, isBackupRunning, migrate, startEmbedded } from "@taskloom/db";
import { backUp } from "@taskloom/db/backup";
import { createTestDatabase, migrations } from "@taskloom/db/testing";
import { unwrapOrThrow } from "@taskloom/kit";
import { afterAll, expect, test } from "vitest";
import { startApi } from "@taskloom/api/testing/api";
import { browser, restClient } from "@taskloom/api/testing/clients";
import { jobNamed, runJob } from "@taskloom/api/testing/jobs";
import { apiForFile, newTeam, PASSWORD } from "@taskloom/api/testing";
import { readSettings } from "../settings.ts";
import { createLogger } from "../log/logger.ts";
import { storage } from "../storage.ts";
import { attachmentsIn } from "./attachments.ts";
import { scheduledBackups } from "./automatic.ts";
import { backUpTo, restoreFrom } from "./commands.ts";

const api = await apiForFile();
const team = await newTeam(api);
const { signal } = new AbortController();
const root = await fs.mkdtemp(path.join(tmpdir(), "taskloom-backup-"));
afterAll(() => fs.rm(root, { recursive: true, force: true }));

const at = (name: string) => path.join(root, name);
const settingsOf = (data: string, env = {}) => unwrapOrThrow(readSettings({ data }, env));
const source = settingsOf(api.data.path, { DATABASE_URL: api.database.url });

async function attach(task: string, bytes: Uint8Array) {
  const headers = { authorization: `Bearer ${team.owner.token}` };
  const url = `${api.url}/api/v1/tasks/${task}/attachments?name=a.bin`;
  return (await fetch(url, { method: "POST", headers, body: bytes })).json();
}

/** Every row of every table that the database has, whether or not a backup knows of it. */
async function contents(url: string) {
  await using db = createDatabase(url, { onError: () => undefined });
  const tables =
    await db.$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'`;
  const all = {};
  for (const { tablename: name } of tables) {
    const rows = await db.$queryRawUnsafe(
      `SELECT (to_jsonb(t) - 'epoch')::text AS row FROM "${name}" t ORDER BY 1`,
    );
    all[name] = rows.map(({ row }) => row);
  }
  return all;
}

const { key, id } = await team.task({
  description: "Tab\there, \\N, \\. and a line\nbreak. 登录 🙂",
  labels: ["bug"],
});
// Enough to fill more than one part of a table.
for (let n = 0; n < 12; n++) {
  await team.owner.rest("POST", `/tasks/${key}/comments`, { body: `${"登".repeat(150_000)}${n}` });
}
const bytes = randomBytes(300_000);
const attachment = await attach(key, bytes);
await attach(key, new Uint8Array());
await team.owner.signIn();

test("every table and file goes from an external PostgreSQL to the built-in one, and back", async () => {
  const before = await contents(api.database.url);
  const backup = unwrapOrThrow(await backUpTo({ settings: source, file: at("one.tgz"), signal }));
  expect(backup).toEqual({ tables: Object.keys(before).length, attachments: 2, missing: [] });
  expect((await fs.stat(at("one.tgz"))).mode & 0o777).toBe(0o600);

  const embedded = settingsOf(at("embedded"));
  unwrapOrThrow(
    await restoreFrom({ settings: embedded, file: at("one.tgz"), force: false, signal }),
  );
  unwrapOrThrow(await backUpTo({ settings: embedded, file: at("two.tgz"), signal }));
  await using database = await createTestDatabase({ empty: true });
  const external = settingsOf(at("external"), { DATABASE_URL: database.url });
  unwrapOrThrow(
    await restoreFrom({ settings: external, file: at("two.tgz"), force: false, signal }),
  );

  expect(await contents(database.url)).toEqual(before);
  const file = at(
    `external/files/attachments/${(await api.db.workspace.findFirst()).id}/${attachment.id}`,
  );
  expect(bytes.equals(await fs.readFile(file))).toBe(true);

  await using restored = await startApi({ databaseUrl: database.url });
  await browser(restored.url, team.slug).trpc.accounts.signIn.mutate({
    email: team.owner.email,
    password: PASSWORD,
  });
  const rest = restClient(restored.url, team.owner.token);
  const { epoch } = (await team.owner.rest("GET", "/events")).body;
  expect((await rest("GET", `/events?epoch=${epoch}`)).status).toBe(410);
  expect((await rest("POST", "/tasks", { project: "ENG", title: "Next" })).body.key).toBe("ENG-2");
  await expect(restored.db.task.deleteMany({ where: { id } })).resolves.toEqual({ count: 1 });
  expect(await restored.db.comment.count()).toBe(0);
});

test("a backup taken during writes is of one moment, and keeps a file that is deleted meanwhile", async () => {
  const doomed = await team.task();
  const gone = await attach(doomed.key, bytes);
  const { id: workspaceId } = await api.db.workspace.findFirst();
  let isWriting = true;
  const writers = Array.from({ length: 3 }, async () => {
    while (isWriting) await team.task({ labels: ["busy"] });
  });
  const files = attachmentsIn(api.files);
  let interrupted;
  async function emptyTheTrash() {
    await team.owner.rest("DELETE", `/tasks/${doomed.key}`);
    await team.owner.trpc.trash.empty.mutate({});
    await runJob(api, jobNamed("attachments.remove-files"), { workspaceId, ids: [gone.id] });
  }
  const read = async (ref) => (await (interrupted ??= emptyTheTrash()), files.read(ref));
  const backup = await backUp({
    url: api.database.url,
    file: at("busy.tgz"),
    attachments: { ...files, read },
    signal,
  });
  isWriting = false;
  await Promise.all(writers);
  expect(unwrapOrThrow(backup)).toMatchObject({ attachments: 3, missing: [] });
  await expect.poll(() => isBackupRunning(api.db), { timeout: 20_000 }).toBe(false);

  await using database = await createTestDatabase();
  const settings = settingsOf(at("busy"), { DATABASE_URL: database.url });
  unwrapOrThrow(await restoreFrom({ settings, file: at("busy.tgz"), force: false, signal }));
  await using db = createDatabase(database.url, { onError: console.error });
  const tasks = await db.task.count();
  expect(tasks).toBeLessThan((await api.db.project.findFirst()).lastNumber);
  expect([
    (await db.project.findFirst()).lastNumber,
    await db.event.count({ where: { type: "task.created" } }),
    await db.searchText.count({ where: { part: "title" } }),
    (await db.taskLabel.count()) + 1,
  ]).toEqual([tasks, tasks, tasks, tasks]);
  expect(await db.event.count()).toBe(Number((await db.eventLog.findFirst()).seq));
  expect(
    bytes.equals(await fs.readFile(at(`busy/files/attachments/${workspaceId}/${gone.id}`))),
  ).toBe(true);
});

test("data is replaced only with --force and no server, and others' tables are left alone", async () => {
  await using database = await createTestDatabase();
  const settings = settingsOf(at("forced"), { DATABASE_URL: database.url });
  const restore = (file: string, force: boolean) =>
    restoreFrom({ settings, file: at(file), force, signal });
  unwrapOrThrow(await restore("busy.tgz", false));
  expect((await restore("one.tgz", false)).error.message).toContain("--force");
  {
    await using db = createDatabase(database.url, { onError: console.error });
    await db.$executeRaw`CREATE TABLE theirs AS SELECT 1 AS n`;
    expect((await restore("one.tgz", true)).error.message).toContain("Stop every server");
  }
  unwrapOrThrow(await restore("one.tgz", true));
  const { task, theirs } = await contents(database.url);
  expect([task.length, theirs]).toEqual([1, ['{"n": 1}']]);
  expect(
    await Array.fromAsync((await openFileStore(settings.data)).list("attachments")),
  ).toHaveLength(2);
});

test.for([
  ["cut short", (whole) => whole.subarray(0, -4), /damaged/],
  [
    "with one bit changed",
    (whole) => whole.map((byte, n) => (n === whole.length >> 1 ? byte ^ 1 : byte)),
    /damaged/,
  ],
  ["edited and packed again", edited("Engineering", "Engineerinx"), /checksum does not match/],
  ["of a newer format", edited('"version": 1', '"version": 2'), /newer Taskloom/],
  ["of a newer schema", edited("_initial", "_unknown"), /newer Taskloom/],
  ["that is empty", () => "", /damaged/],
  ["that is another file", () => gzipSync("Title\n".repeat(999)), /not a Taskloom backup/],
])("an archive %s is refused before anything is made", async ([, change, words]) => {
  await fs.writeFile(at("bad.tgz"), change(await fs.readFile(at("one.tgz"))));
  const restored = await restoreFrom({
    settings: settingsOf(at("never")),
    file: at("bad.tgz"),
    force: true,
    signal,
  });
  expect(restored.error.message).toMatch(words);
  await expect(fs.stat(at("never"))).rejects.toThrow("ENOENT");
});

function edited(from: string, to: string) {
  return (whole) => {
    const tar = gunzipSync(whole);
    tar.write(to, tar.indexOf(from));
    return gzipSync(tar, { level: 1 });
  };
}

test("a backup that fails leaves the file that was there", async () => {
  await fs.mkdir(at("failing"));
  await fs.writeFile(at("failing/last.tgz"), "the last good one");
  const read = async () =>
    (async function* () {
      yield bytes.subarray(0, 0);
      throw new Error("The store went away");
    })();
  const backup = await backUp({
    url: api.database.url,
    file: at("failing/last.tgz"),
    attachments: { read },
    signal,
  });
  expect(backup.error.message).toContain("The store went away");
  expect(await fs.readdir(at("failing"))).toEqual(["last.tgz"]);
  expect(await fs.readFile(at("failing/last.tgz"), "utf8")).toBe("the last good one");
});

test("scheduled backups keep the newest, and no other file is touched", async () => {
  const env = {
    TASKLOOM_BACKUP_SCHEDULE: "02:05",
    TASKLOOM_BACKUP_KEEP: "2",
    TASKLOOM_BACKUP_DIR: at("kept"),
  };
  const old = [
    "mine.tar.gz",
    "scheduled-20250101T000000000Z.tar.gz",
    "scheduled-20250102T000000000Z.tar.gz",
  ];
  await fs.mkdir(at("kept"));
  for (const name of [...old, `${old[2]}.0a1b2c3d.part`])
    await fs.writeFile(at(`kept/${name}`), "");

  expect(scheduledBackups(source, api.database.url, console)).toEqual([]);
  const [job] = scheduledBackups(settingsOf(api.data.path, env), api.database.url, console);
  expect(job.cron).toBe("5 2 * * *");
  await runJob(api, job, {});
  expect((await fs.readdir(at("kept"))).sort()).toEqual([
    old[0],
    old[2],
    expect.stringMatching(/^scheduled-.*\.tar\.gz$/),
  ]);
});

test("the built-in database is backed up before it is migrated, and that backup is migrated when restored", async () => {
  const settings = settingsOf(at("old"));
  await using old = unwrapOrThrow(await startEmbedded({ dataDir: settings.data }));
  unwrapOrThrow(await migrate(old.url, migrations.slice(0, 1)));
  {
    await using db = createDatabase(old.url, { onError: console.error });
    await db.$executeRaw`INSERT INTO workspace (id, slug, name) VALUES (gen_random_uuid(), 'old', 'Old')`;
  }
  const openEmbedded = async () => ({ ok: true, value: { url: old.url } });
  const start = async (own = settings) =>
    (await storage({ settings: own, logger: createLogger(own), signal, openEmbedded }).build())[
      Symbol.asyncDispose
    ]();
  await expect(start({ ...settings, backupDir: at("one.tgz") })).rejects.toThrow(
    "was not upgraded",
  );
  await start();
  await start();
  const [name, ...others] = await fs.readdir(at("old/backups"));
  expect([name, others]).toEqual([expect.stringMatching(/^before-upgrade-/), []]);

  await using database = await createTestDatabase({ empty: true });
  const elsewhere = settingsOf(at("new"), { DATABASE_URL: database.url });
  unwrapOrThrow(
    await restoreFrom({
      settings: elsewhere,
      file: at(`old/backups/${name}`),
      force: false,
      signal,
    }),
  );
  expect(await contents(database.url)).toEqual(await contents(old.url));
});
