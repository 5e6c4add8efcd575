import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import { diffSchemas } from "../scripts/diff-schemas.ts";
import { writeMigration } from "../scripts/write-migration.ts";
import { query } from "../test/query.ts";
import { scratchFolder } from "../test/scratch.ts";
import { createTestDatabase } from "../test/test-database.ts";
import { connect } from "./connection.ts";

const prismaDir = path.resolve(import.meta.dirname, "../prisma");
const schema = await readFile(path.join(prismaDir, "schema.prisma"), "utf8");

/** All that Prisma can express, as PostgreSQL reports it. */
async function describeDatabase(url: string) {
  await using connection = await connect(url);
  await connection.query("DROP TABLE IF EXISTS _prisma_migrations");
  const list = async (sql: string) =>
    (await connection.query({ text: `${sql} ORDER BY 1, 2`, rowMode: "array" })).rows.map((row) =>
      row.join(" "),
    );
  return {
    columns: await list(`
      SELECT relname, attname, format_type(atttypid, atttypmod), attnotnull, pg_get_expr(adbin, adrelid)
      FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
      LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
      WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND attnum > 0 AND NOT attisdropped`),
    indexes: await list(`
      SELECT relname, pg_get_indexdef(indexrelid) FROM pg_index JOIN pg_class ON oid = indexrelid
      WHERE relnamespace = 'public'::regnamespace AND indexprs IS NULL AND indpred IS NULL`),
    keys: await list(`
      SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint
      WHERE connamespace = 'public'::regnamespace AND contype IN ('p', 'f', 'u')`),
    enums: await list(`
      SELECT enumtypid::regtype::text, string_agg(enumlabel, ',' ORDER BY enumsortorder)
      FROM pg_enum GROUP BY 1`),
  };
}

async function describeSchema(text: string) {
  await using database = await createTestDatabase({ empty: true });
  await query(database.url, (await diffSchemas(undefined, text)) ?? "");
  return await describeDatabase(database.url);
}

test("the migrations build exactly the database that schema.prisma describes", async () => {
  await using migrated = await createTestDatabase();
  const expected = await describeSchema(schema);
  expect(expected.columns).toContain("task title text true ");
  expect(await describeDatabase(migrated.url)).toEqual(expected);
});

test("the columns marked in schema.prisma, and no others, sort bytewise", async () => {
  const marked = [...schema.matchAll(/^model (\w+) \{(.*?)^\}/gms)].flatMap(
    ([, model, body = ""]) =>
      [...body.matchAll(/\/\/ SQL: COLLATE "C"\n(?:\s*\/\/.*\n)*\s*(\w+)(.*)/g)].map(
        ([, field, attributes = ""]) =>
          `${/@@map\("(\w+)"/.exec(body)?.[1] ?? model}.${/@map\("(\w+)"/.exec(attributes)?.[1] ?? field}`,
      ),
  );
  await using database = await createTestDatabase();
  const rows = await query<{ name: string }>(
    database.url,
    `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
     WHERE table_schema = 'public' AND collation_name = 'C'`,
  );

  expect(marked).toContain("task.rank");
  expect(rows.map(({ name }) => name).sort()).toEqual(marked.sort());
});

test("a new migration sorts last and holds just the change to the schema", async () => {
  const copy = await scratchFolder();
  await cp(prismaDir, copy, { recursive: true });
  const changed = schema.replace("model Task {", "model Task {\n  exampleColumn Int?");
  await writeFile(path.join(copy, "schema.prisma"), changed);

  const { file } = await writeMigration(copy, "add_example");
  await using database = await createTestDatabase();
  await query(database.url, await readFile(file, "utf8"));
  expect(await describeDatabase(database.url)).toEqual(await describeSchema(changed));

  expect(await writeMigration(copy, "a_backfill")).toMatchObject({ empty: true });
  const names = (await readdir(path.join(copy, "migrations"))).filter((name) => /^\d/.test(name));
  expect(
    names
      .sort()
      .slice(-2)
      .map((name) => name.slice(15)),
  ).toEqual(["add_example", "a_backfill"]);
});
