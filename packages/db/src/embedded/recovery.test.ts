import { spawn } from "node:child_process";
import * as fs from "node:fs/promises";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { postmasterPid, startInAnotherProcess } from "../../test/embedded.ts";
import { refused, succeeded } from "../../test/outcome.ts";
import { query } from "../../test/query.ts";
import { scratchFolder } from "../../test/scratch.ts";
import { startEmbedded } from "./embedded.ts";
import { openDataFolder } from "./folder.ts";
import { isPostmaster } from "./pid-file.ts";

const write = (url: string) => query(url, "CREATE TABLE kept AS SELECT 1 AS n");
const read = (url: string) => query(url, "TABLE kept");

async function stoppedFolder() {
  const dataDir = await scratchFolder();
  await using database = await succeeded(startEmbedded({ dataDir }));
  await write(database.url);
  return await openDataFolder(dataDir);
}

test("adopts the PostgreSQL that a killed server left, and stops it in the end", async () => {
  const dataDir = await scratchFolder();
  const server = await startInAnotherProcess(dataDir);
  const survivor = await postmasterPid(dataDir);
  await write(server.url);
  expect(await refused(startEmbedded({ dataDir }))).toContain("in use by another Taskloom");
  await server.signal("SIGKILL");

  await using database = await succeeded(startEmbedded({ dataDir }));
  expect(await postmasterPid(dataDir)).toBe(survivor);
  expect(await read(database.url)).toEqual([{ n: 1 }]);

  await database[Symbol.asyncDispose]();
  expect(await isPostmaster(await openDataFolder(dataDir), survivor)).toBe(false);
});

test("keeps what was committed when the server and PostgreSQL are both killed", async () => {
  const dataDir = await scratchFolder();
  const server = await startInAnotherProcess(dataDir);
  await write(server.url);
  await server.signal("SIGKILL");
  process.kill(await postmasterPid(dataDir), "SIGKILL");

  await using database = await succeeded(startEmbedded({ dataDir }));
  expect(await read(database.url)).toEqual([{ n: 1 }]);
});

test("brings PostgreSQL back at the same URL when it dies under a running server", async () => {
  const dataDir = await scratchFolder();
  const onError = vi.fn();
  await using database = await succeeded(startEmbedded({ dataDir, onError }));
  await write(database.url);
  process.kill(await postmasterPid(dataDir), "SIGKILL");

  await expect.poll(() => read(database.url), { timeout: 45_000 }).toEqual([{ n: 1 }]);
  expect(String(onError.mock.calls[0])).toContain("PostgreSQL went away");
});

test("clears a pid file that is empty, or whose id now belongs to another program", async () => {
  const folder = await stoppedFolder();
  const { uid, gid } = await fs.stat(folder.cluster);
  // Run as the cluster's owner, which is when PostgreSQL itself would take it for a server.
  const bystander = spawn("sleep", ["600"], { uid, gid, cwd: "/" });
  onTestFinished(() => void bystander.kill());

  for (const text of ["", `${bystander.pid}\n${folder.cluster}\n1\n1\n\n127.0.0.1\n\nready\n`]) {
    await fs.writeFile(folder.pidFile, text);
    await fs.utimes(folder.pidFile, 0, 0);
    await using database = await succeeded(startEmbedded({ dataDir: folder.root }));
    expect(await read(database.url)).toEqual([{ n: 1 }]);
  }
  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
});

test("keeps the pid file fresh, for other containers to see", async () => {
  const folder = await openDataFolder(await scratchFolder());
  await using stack = new AsyncDisposableStack();
  stack.use(await succeeded(startEmbedded({ dataDir: folder.root })));
  await fs.utimes(folder.pidFile, 0, 0);
  const touchedAt = async () => (await fs.stat(folder.pidFile)).mtimeMs;
  await expect.poll(touchedAt, { timeout: 20_000 }).toBeGreaterThan(0);
});

test("refuses a folder whose pid file is kept fresh from another container", async () => {
  const folder = await stoppedFolder();
  await fs.writeFile(folder.pidFile, "1\n");
  const heartbeat = setInterval(() => void fs.utimes(folder.pidFile, new Date(), new Date()), 100);
  const message = await refused(startEmbedded({ dataDir: folder.root })).finally(() =>
    clearInterval(heartbeat),
  );

  expect(message).toContain("in use by another Taskloom");
  expect(await fs.readFile(folder.pidFile, "utf8")).toBe("1\n");
});

test("runs a copy of a data folder apart from the original, though it has the same pid file", async () => {
  const original = await stoppedFolder();
  const copy = await scratchFolder();
  await fs.cp(original.root, copy, { recursive: true });
  await fs.chmod(path.join(copy, "postgres"), 0o755);
  await using first = await succeeded(startEmbedded({ dataDir: original.root }));
  await fs.copyFile(original.pidFile, path.join(copy, "postgres/postmaster.pid"));

  await using second = await succeeded(startEmbedded({ dataDir: copy }));
  await query(second.url, "UPDATE kept SET n = 2");
  expect([await read(first.url), await read(second.url)]).toEqual([[{ n: 1 }], [{ n: 2 }]]);
});

test("starts afresh after a first start that was interrupted", async () => {
  const dataDir = await scratchFolder();
  const draft = path.join(dataDir, "postgres.init-abc123/data");
  await fs.mkdir(draft, { recursive: true });
  await fs.writeFile(path.join(draft, "PG_VERSION"), "18\n");

  await using database = await succeeded(startEmbedded({ dataDir }));
  expect(await query(database.url, "SELECT 1 AS n")).toEqual([{ n: 1 }]);
  expect((await fs.readdir(dataDir)).sort()).toEqual(["postgres", "postgres.log"]);
});

test("says why PostgreSQL did not start, and where its log is", async () => {
  const folder = await stoppedFolder();
  await fs.appendFile(path.join(folder.cluster, "postgresql.conf"), "nonsense = on\n");

  const message = await refused(startEmbedded({ dataDir: folder.root }));
  expect(message).toMatch(/^PostgreSQL did not start \(configuration file .* contains errors\)/);
  expect(message).toContain(folder.log);
});
