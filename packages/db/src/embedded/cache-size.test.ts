import { writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import { succeeded } from "../../test/outcome.ts";
import { query } from "../../test/query.ts";
import { scratchFolder } from "../../test/scratch.ts";
import { cacheSize } from "./cache-size.ts";
import { startEmbedded } from "./embedded.ts";

const GiB = 2 ** 30;

test.for([
  [0.5, "shared_buffers = 128MB\t\t# min 128kB", ["--shared_buffers=128MB"]],
  [4, "#shared_buffers = 1GB\nshared_buffers = 128MB", ["--shared_buffers=256MB"]],
  [64, "", ["--shared_buffers=1024MB"]],
  [64, "shared_buffers = 32MB", []],
  [64, "shared_buffers = 128MB\r\n  SHARED_BUFFERS 2GB\r\n", []],
])("with %s GiB and the settings %j, the cache gets %j", async ([memory, settings, expected]) => {
  const cluster = await scratchFolder();
  await writeFile(path.join(cluster, "postgresql.conf"), settings);
  expect(await cacheSize({ cluster }, memory * GiB)).toEqual(expected);
});

test("the built-in PostgreSQL takes that size, until an admin chooses another", async () => {
  const dataDir = await scratchFolder();
  const size =
    "SELECT source, setting::int / 128 AS mib FROM pg_settings WHERE name = 'shared_buffers'";
  {
    await using database = await succeeded(startEmbedded({ dataDir }));
    expect(await query(database.url, size)).toMatchObject([{ source: "command line" }]);
    await query(database.url, "ALTER SYSTEM SET shared_buffers = '128MB'");
  }
  await using database = await succeeded(startEmbedded({ dataDir }));
  expect(await query(database.url, size)).toEqual([{ source: "configuration file", mib: 128 }]);
});
