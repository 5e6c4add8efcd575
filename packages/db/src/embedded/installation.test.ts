import { execFileSync } from "node:child_process";
import * as fs from "node:fs/promises";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { refused, succeeded } from "../../test/outcome.ts";
import { query } from "../../test/query.ts";
import { scratchFolder } from "../../test/scratch.ts";
import { startEmbedded } from "./embedded.ts";
import { openDataFolder } from "./folder.ts";
import { findCopies, findPackage, refreshCopies } from "./programs.ts";

afterEach(() => void vi.unstubAllEnvs());

/** The package as npm installs it under a closed home folder, with or without install scripts. */
async function install({ scripts }: { scripts: boolean }) {
  const packageDir = path.join(await scratchFolder(), "node modules");
  await fs.cp(findPackage(), packageDir, {
    recursive: true,
    verbatimSymlinks: true,
    filter: async (file) => scripts || !(await fs.lstat(file)).isSymbolicLink(),
  });
  return packageDir;
}

// Each needs a file that PostgreSQL loads only when asked.
async function expectComplete(url: string) {
  await query(url, "CREATE EXTENSION pg_trgm; DO $$ BEGIN END $$");
  expect(
    await query(
      url,
      "SELECT similarity('a', 'a'), (timestamptz '2026-01-01Z' AT TIME ZONE 'Asia/Tokyo')::text AS tokyo",
    ),
  ).toEqual([{ similarity: 1, tokyo: "2026-01-01 09:00:00" }]);
}

test("runs when the programs, the data and TMPDIR are all under closed folders", async () => {
  const packageDir = await install({ scripts: true });
  const dataDir = await scratchFolder();
  vi.stubEnv("TMPDIR", await scratchFolder());

  await using database = await succeeded(startEmbedded({ dataDir, packageDir }));
  await expectComplete(database.url);
  expect((await fs.stat(path.dirname(packageDir))).mode & 0o777).toBe(0o700);
});

test("runs from a read-only installation whose install script never ran", async () => {
  const packageDir = await install({ scripts: false });
  execFileSync("chmod", ["-R", "a-w", packageDir]);
  onTestFinished(() => void execFileSync("chmod", ["-R", "u+w", packageDir]));
  const before = await fs.readdir(packageDir, { recursive: true });
  const folder = await openDataFolder(await scratchFolder());

  await using database = await succeeded(startEmbedded({ dataDir: folder.root, packageDir }));
  await expectComplete(database.url);
  expect(await fs.readdir(packageDir, { recursive: true })).toEqual(before);

  const copies = await findCopies(folder);
  expect(copies).toHaveLength(1);
  const program = path.join(copies.join(), "native/bin/initdb");
  await fs.utimes(program, 0, 0);
  await refreshCopies(folder);
  expect((await fs.stat(program)).mtimeMs).toBeGreaterThan(0);

  await database[Symbol.asyncDispose]();
  expect(await findCopies(folder)).toEqual([]);
});

test("runs on a machine with no postgres user, and never as root", async () => {
  // Users are looked up with `id`, so one that knows only `nobody` stands in for that machine.
  const tools = await scratchFolder();
  const id = '#!/bin/sh\n[ "$2" = nobody ] && exec /usr/bin/id "$@"\n';
  await fs.writeFile(path.join(tools, "id"), id, { mode: 0o755 });
  vi.stubEnv("PATH", tools);
  const dataDir = await scratchFolder();

  await using database = await succeeded(startEmbedded({ dataDir }));
  await expectComplete(database.url);
  const nobody = Number(execFileSync("id", ["-u", "nobody"]));
  const self = process.geteuid?.();
  expect((await fs.stat(path.join(dataDir, "postgres"))).uid).toBe(self === 0 ? nobody : self);
});

test("says so when the programs cannot run, and leaves no copy behind", async () => {
  const packageDir = await scratchFolder();
  await fs.mkdir(path.join(packageDir, "native"));
  const folder = await openDataFolder(await scratchFolder());

  expect(await refused(startEmbedded({ dataDir: folder.root, packageDir }))).toMatch(
    /^The built-in PostgreSQL does not run on this machine .* or set DATABASE_URL\.$/,
  );
  expect(await findCopies(folder)).toEqual([]);
});
