import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { retry, type Result } from "@taskloom/kit";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import type { Connection } from "../connection.ts";
import { migrations } from "../generated/migrations.ts";
import { applyWithin, findPending, lockSchema, openForSchema } from "../migrate.ts";
import { reasonOf, Refusal, reportProblem, type DatabaseProblem } from "../problem.ts";
import { readArchive } from "./archive.ts";
import { copyTarget, listAttachments, listTables, madeBy } from "./catalog.ts";
import { attachmentName, contentOf, type AttachmentStore } from "./format.ts";
import type { VerifiedBackup } from "./verify.ts";

interface RestoreOptions {
  url: string;
  attachments: AttachmentStore;
  /** Whether a database that has accounts or workspaces may be overwritten. */
  force: boolean;
  signal: AbortSignal;
}

/**
 * Replaces the database with a backup, in one transaction: a restore that fails leaves it as it
 * was. The result has the backup's own schema, which `migrate` then brings up to date.
 */
export function restoreBackup(
  { file, manifest }: VerifiedBackup,
  { url, attachments, force, signal }: RestoreOptions,
): Promise<Result<undefined, DatabaseProblem>> {
  return reportProblem(
    async () => {
      await using connection = await openForSchema(url);
      // A server that starts now waits here, as it does for a migration.
      await lockSchema(connection);
      await findPending(connection, migrations);
      await refuseIfInUse(connection);
      if (!force) await refuseIfHoldingData(connection);
      const replaced = await listAttachments(connection);

      await connection.query("BEGIN");
      await dropSchema(connection);
      for (const migration of migrations) {
        if (manifest.migrations.includes(migration.name)) await applyWithin(connection, migration);
      }
      const addKeys = await dropForeignKeys(
        connection,
        manifest.tables.map(({ name }) => name),
      );
      for await (const { name, bytes } of readArchive(file, signal)) {
        const content = contentOf(name);
        if (content && "id" in content) await attachments.write(content, Readable.from(bytes));
        const table =
          content &&
          "table" in content &&
          manifest.tables.find((each) => each.name === content.table);
        if (table)
          await pipeline(bytes, connection.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)));
      }
      await connection.query(addKeys);
      await advanceSequences(
        connection,
        manifest.tables.map(({ name }) => name),
      );
      // Open pages and scripts hold places in a log that has just lost its end.
      await connection.query("UPDATE event_log SET epoch = gen_random_uuid()");
      const kept = new Set((await listAttachments(connection)).map(attachmentName));
      await connection.query("COMMIT");

      await connection.query(
        `ANALYZE ${manifest.tables.map(({ name }) => pg.escapeIdentifier(name)).join(", ")}`,
      );
      // The data is restored by now, so a file that cannot be removed only takes up room.
      for (const attachment of replaced) {
        if (!kept.has(attachmentName(attachment)))
          await attachments.remove(attachment).catch(() => undefined);
      }
      return undefined;
    },
    (error) => `Cannot restore ${file} (${reasonOf(error)}). The database is as it was.`,
  );
}

/** A server would go on with what it remembers of the old data. */
function refuseIfInUse(connection: Connection): Promise<void> {
  async function check(): Promise<void> {
    const { rowCount } = await connection.query(`
      SELECT FROM pg_stat_activity
      WHERE datname = current_database() AND application_name LIKE 'taskloom%' AND pid <> pg_backend_pid()`);
    if (rowCount)
      throw new Refusal("Taskloom is running on this database. Stop every server, then restore.");
  }
  // PostgreSQL takes a moment to notice that a server which has just stopped is gone.
  return retry(check, { attempts: 4, baseDelayMs: 100 });
}

async function refuseIfHoldingData(connection: Connection): Promise<void> {
  for (const { name } of await listTables(connection, ["user", "workspace"])) {
    const { rowCount } = await connection.query(`SELECT FROM ${pg.escapeIdentifier(name)} LIMIT 1`);
    if (rowCount) {
      throw new Refusal(
        "There is Taskloom data here already. Pass --force to replace it, or restore somewhere empty.",
      );
    }
  }
}

async function dropSchema(connection: Connection): Promise<void> {
  const all = (kind: "TABLE" | "TYPE"): string =>
    madeBy(migrations, kind).map(pg.escapeIdentifier).join(", ");
  // The queue's jobs were about the old data. A server makes again those that the new data needs.
  await connection.query(`
    DROP SCHEMA IF EXISTS pgboss CASCADE;
    DROP TABLE IF EXISTS ${all("TABLE")} CASCADE;
    DROP TYPE IF EXISTS ${all("TYPE")} CASCADE;
    DELETE FROM _prisma_migrations`);
}

/** Lets tables be filled in any order, and gives the SQL that adds their keys again and checks them. */
async function dropForeignKeys(connection: Connection, tables: string[]): Promise<string> {
  const { rows } = await connection.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I;', conrelid::regclass, conname) AS drop,
       format('ALTER TABLE %s ADD CONSTRAINT %I %s;', conrelid::regclass, conname, pg_get_constraintdef(k.oid)) AS add
     FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid
     WHERE contype = 'f' AND c.relnamespace = 'public'::regnamespace AND c.relname = ANY($1)`,
    [tables],
  );
  await connection.query(rows.map(({ drop }) => drop).join(""));
  return rows.map(({ add }) => add).join("");
}

async function advanceSequences(connection: Connection, tables: string[]): Promise<void> {
  const { rows } = await connection.query<{ advance: string }>(
    `SELECT format('SELECT setval(pg_get_serial_sequence(%L, %L), max(%I)) FROM %I',
       quote_ident(table_name), column_name, column_name, table_name) AS advance
     FROM information_schema.columns
     WHERE table_schema = 'public' AND table_name = ANY($1)
       AND (column_default LIKE 'nextval(%' OR is_identity = 'YES')`,
    [tables],
  );
  for (const { advance } of rows) await connection.query(advance);
}
