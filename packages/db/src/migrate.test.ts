import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refused, succeeded } from "../test/outcome.ts";
import { query } from "../test/query.ts";
import { createTestDatabase } from "../test/test-database.ts";
import { withDatabase } from "./connection.ts";
import { parseTarget } from "./explain-connection.ts";
import { migrations } from "./generated/migrations.ts";
import { assertSupported, migrate } from "./migrate.ts";

const first = { name: "1_first", sql: "CREATE TABLE note (n int)" };
const second = {
  name: "2_second",
  sql: "DO $$ BEGIN INSERT INTO note VALUES (1); INSERT INTO note VALUES (2); END $$;",
};

test("applies each migration once when several servers start together", async () => {
  await using database = await createTestDatabase({ empty: true });
  const results = await Promise.all([1, 2, 3, 4].map(() => succeeded(migrate(database.url))));
  expect(results.flatMap(({ applied }) => applied)).toEqual(migrations.map(({ name }) => name));
});

test("applies only what is new, and records it as Prisma does", async () => {
  await using database = await createTestDatabase({ empty: true });
  await succeeded(migrate(database.url, [first]));
  expect(await succeeded(migrate(database.url, [first, second]))).toEqual({
    applied: [second.name],
  });

  expect(await query(database.url, "TABLE note")).toEqual([{ n: 1 }, { n: 2 }]);
  expect(
    await query(
      database.url,
      `SELECT migration_name FROM _prisma_migrations
       WHERE checksum = encode(sha256($1), 'hex') AND finished_at IS NOT NULL`,
      [Buffer.from(second.sql)],
    ),
  ).toEqual([{ migration_name: second.name }]);
});

test("rolls a failed migration back whole, and can apply it once it is mended", async () => {
  await using database = await createTestDatabase({ empty: true });
  const broken = { ...second, sql: `${second.sql} SELECT 1 / 0` };
  expect(await refused(migrate(database.url, [first, broken]))).toContain(
    "Migration 2_second failed and was rolled back (division by zero)",
  );
  expect(await query(database.url, "TABLE note")).toEqual([]);
  await succeeded(migrate(database.url, [first, second]));
});

test("puts tables in public even when the user has a schema of their own", async () => {
  await using database = await createTestDatabase({ empty: true });
  await query(database.url, "CREATE SCHEMA AUTHORIZATION CURRENT_USER");
  await succeeded(migrate(database.url, [first]));
  expect(await query(database.url, "TABLE public.note")).toEqual([]);
});

describe("refuses", () => {
  test("a history that is newer, changed or unfinished, and applies nothing", async () => {
    await using database = await createTestDatabase({ empty: true });
    const { url } = database;
    await succeeded(migrate(url, [first]));

    expect(await refused(migrate(url, []))).toMatch(/1_first, which is newer .* Upgrade Taskloom/);
    expect(await refused(migrate(url, [{ ...first, sql: "SELECT 1" }, second]))).toContain(
      "Migration 1_first has changed",
    );
    await query(url, "UPDATE _prisma_migrations SET finished_at = NULL");
    expect(await refused(migrate(url, [first, second]))).toContain("half applied");
    expect(await query(url, "TABLE note")).toEqual([]);
  });

  test("PostgreSQL before 15", () => {
    expect(() => assertSupported({ major: 14, encoding: "UTF8" })).toThrow("Upgrade it to 15");
    expect(() => assertSupported({ major: 15, encoding: "UTF8" })).not.toThrow();
  });

  test("a database that is not UTF-8", async () => {
    await using database = await createTestDatabase({ empty: true });
    await query(
      database.url,
      "CREATE DATABASE latin TEMPLATE template0 ENCODING 'LATIN1' LOCALE_PROVIDER libc LOCALE 'C'",
    );
    const message = await refused(migrate(withDatabase(database.url, "latin")));
    await query(database.url, "DROP DATABASE latin WITH (FORCE)");
    expect(message).toContain("encoding is LATIN1");
  });

  test("a wrong password, a missing database or TLS that the server lacks", async () => {
    await using database = await createTestDatabase({ empty: true });
    const { host } = new URL(database.url);
    const changed = (parts: Partial<URL>) =>
      refused(migrate(Object.assign(new URL(database.url), parts).href));

    expect(await changed({ password: "hunter2" })).toBe(
      `PostgreSQL at ${host} refused the password for user "taskloom". Check the user and password in DATABASE_URL.`,
    );
    expect(await changed({ pathname: "/absent" })).toBe(
      `PostgreSQL at ${host} has no database "absent". Create it, or correct the name in DATABASE_URL.`,
    );
    expect(await changed({ search: "sslmode=verify-full" })).toContain("Check sslmode");
  });

  test("a server that cannot be reached", async () => {
    await using server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    await once(server, "listening");
    // A server that listens on a port has an address of this shape.
    const { port } = server.address() as AddressInfo;

    const message = await refused(migrate(`postgres://ana:hunter2@127.0.0.1:${port}/tasks`));
    expect(message).toContain(`Cannot reach PostgreSQL at 127.0.0.1:${port}`);
    expect(message).not.toContain("hunter2");
  });

  test.for(["", "hunter2", "mysql://ana:pw@db/tasks", "postgres://ana:12/hunter2@db/tasks"])(
    "the URL %j",
    (url) => expect(() => parseTarget(url)).toThrow("DATABASE_URL is not a PostgreSQL URL"),
  );
});

test("takes no part of a password for a part of the address, however it is written", async () => {
  const pieces = fc.array(fc.constantFrom("secret", "1", "/", "?", "#", "@", ":", "%", " "));
  await fc.assert(
    fc.property(pieces, (parts) => {
      let shown: string;
      try {
        shown = JSON.stringify(parseTarget(`postgres://ana:${parts.join("")}@db:5432/tasks`));
      } catch (error) {
        shown = String(error);
      }
      expect(shown).not.toContain("secret");
    }),
    { seed: 1, numRuns: 1_000 },
  );
});
