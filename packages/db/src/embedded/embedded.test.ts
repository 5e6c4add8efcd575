import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { startInAnotherProcess } from "../../test/embedded.ts";
import { refused, succeeded } from "../../test/outcome.ts";
import { query } from "../../test/query.ts";
import { scratchFolder } from "../../test/scratch.ts";
import { attachEmbedded, startEmbedded } from "./embedded.ts";

const isRunning = (dataDir: string) => existsSync(path.join(dataDir, "postgres/postmaster.pid"));
const modeOf = async (file: string) => (await stat(file)).mode & 0o777;

describe("startEmbedded", () => {
  test("runs a private, durable PostgreSQL 18 and leaves a closed folder closed", async () => {
    const home = await scratchFolder();
    const dataDir = path.join(home, "my 'data' $HOME");
    await using database = await succeeded(startEmbedded({ dataDir }));

    const rows = await query<{ name: string; setting: string }>(
      database.url,
      "SELECT name, setting FROM pg_settings",
    );
    expect(Object.fromEntries(rows.map((row) => [row.name, row.setting]))).toMatchObject({
      server_version: expect.stringMatching(/^18\./),
      server_encoding: "UTF8",
      listen_addresses: "127.0.0.1",
      unix_socket_directories: "",
      fsync: "on",
      synchronous_commit: "on",
      full_page_writes: "on",
      data_checksums: "on",
    });
    expect(await query(database.url, "SELECT lower('ÉЖ')")).toEqual([{ lower: "éж" }]);

    const withWrongPassword = Object.assign(new URL(database.url), { password: "wrong" }).href;
    await expect(query(withWrongPassword, "SELECT 1")).rejects.toMatchObject({ code: "28P01" });

    const passwordFile = path.join(dataDir, "postgres/taskloom.password");
    expect(await readFile(passwordFile, "utf8")).toBe(new URL(database.url).password);
    expect(await modeOf(passwordFile)).toBe(0o600);
    expect([await modeOf(home), await modeOf(dataDir)]).toEqual([0o700, 0o700]);
    expect((await readdir(dataDir)).sort()).toEqual(["postgres", "postgres.log"]);
  });

  test("lets the server finish its writes after Ctrl-C, and keeps them", async () => {
    const dataDir = await scratchFolder();
    const server = await startInAnotherProcess(dataDir);
    expect(await server.signal("SIGINT")).toBe(0);
    expect(isRunning(dataDir)).toBe(false);

    await using database = await succeeded(startEmbedded({ dataDir }));
    expect(await query(database.url, "TABLE drained")).toEqual([{ done: true }]);
  });

  test("gives a new folder to exactly one of several servers that start at once", async () => {
    const dataDir = await scratchFolder();
    const results = await Promise.all([1, 2, 3].map(() => startEmbedded({ dataDir })));
    await using stack = new AsyncDisposableStack();
    const winners = results.flatMap((result) => (result.ok ? [stack.use(result.value)] : []));

    const inUse = `The data folder ${dataDir} is in use by another Taskloom. Stop that one, or choose another folder with --data.`;
    expect(results.flatMap((result) => (result.ok ? [] : [result.error.message]))).toEqual([
      inUse,
      inUse,
    ]);
    for (const { url } of winners) expect(await query(url, "SELECT 1 AS n")).toEqual([{ n: 1 }]);
  });

  test.for([
    { file: "PG_VERSION", says: "is for PostgreSQL 17, and this Taskloom has 18" },
    { file: "notes.txt", says: "is not a complete Taskloom database" },
  ])("refuses a folder that $says, and leaves it alone", async ({ file, says }) => {
    const dataDir = await scratchFolder();
    await mkdir(path.join(dataDir, "postgres"));
    await writeFile(path.join(dataDir, "postgres", file), "17\n");

    expect(await refused(startEmbedded({ dataDir }))).toContain(says);
    expect(await readdir(dataDir, { recursive: true })).toEqual(["postgres", `postgres/${file}`]);
  });

  test("refuses a data folder that is a file", async () => {
    const dataDir = path.join(await scratchFolder(), "file");
    await writeFile(dataDir, "");
    expect(await refused(startEmbedded({ dataDir }))).toContain(
      `Cannot use the data folder ${dataDir}`,
    );
  });
});

describe("attachEmbedded", () => {
  test("shares PostgreSQL with a server, and the last to leave stops it", async () => {
    const dataDir = await scratchFolder();
    await using first = await succeeded(attachEmbedded({ dataDir }));
    await first[Symbol.asyncDispose]();
    expect(isRunning(dataDir)).toBe(false);

    await using before = await succeeded(attachEmbedded({ dataDir }));
    await using server = await succeeded(startEmbedded({ dataDir }));
    await before[Symbol.asyncDispose]();
    await using during = await succeeded(attachEmbedded({ dataDir }));
    expect([before.url, during.url]).toEqual([server.url, server.url]);

    await server[Symbol.asyncDispose]();
    expect(await query(during.url, "SELECT 1 AS n")).toEqual([{ n: 1 }]);
    await during[Symbol.asyncDispose]();
    expect(isRunning(dataDir)).toBe(false);
  });

  test("serves commands that come and go at once", async () => {
    const dataDir = await scratchFolder();
    async function command() {
      await using database = await succeeded(attachEmbedded({ dataDir }));
      return await query(database.url, "SELECT 1 AS n");
    }
    const script = async () => [await command(), await command(), await command()];

    const answers = await Promise.all([script(), script(), script()]);
    expect(answers.flat(2)).toEqual(Array(9).fill({ n: 1 }));
    expect(isRunning(dataDir)).toBe(false);
  });
});
