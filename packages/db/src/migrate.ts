import { createHash, randomUUID } from "node:crypto";
import type { Result } from "@taskloom/kit";
import { connect, type Connection, sessionSettings } from "./connection.ts";
import { explainConnection, parseTarget } from "./explain-connection.ts";
import { migrations as bundled } from "./generated/migrations.ts";
import { type DatabaseProblem, reasonOf, Refusal, reportProblem } from "./problem.ts";

/** One step of the schema. */
export interface Migration {
  readonly name: string;
  readonly sql: string;
}

const oldestMajor = 15;

// Prisma's own table, so that its tools can read the history.
const createHistory = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/**
 * Brings the database up to date and names what it applied. Safe on several servers at once.
 * `beforeUpgrade` runs first if an older Taskloom has used the database.
 */
export function migrate(
  url: string,
  migrations: readonly Migration[] = bundled,
  beforeUpgrade?: () => Promise<Result<unknown, DatabaseProblem>>,
): Promise<Result<{ applied: string[] }, DatabaseProblem>> {
  return reportProblem(
    async () => {
      await using connection = await openForSchema(url);
      await lockSchema(connection);

      const pending = await findPending(connection, migrations);
      const isUpgrade = pending.length > 0 && pending.length < migrations.length;
      const prepared = isUpgrade ? await beforeUpgrade?.() : undefined;
      if (prepared && !prepared.ok)
        throw new Refusal(`The database was not upgraded. ${prepared.error.message}`);
      for (const migration of pending) await apply(connection, migration);
      return { applied: pending.map(({ name }) => name) };
    },
    (error) =>
      `Cannot migrate the database (${reasonOf(error)}). Check that it accepts writes and that the user in DATABASE_URL owns it.`,
  );
}

/** A connection for long work on the whole database, on a server that Taskloom can use. */
export async function openForSchema(url: string): Promise<Connection> {
  const target = parseTarget(url);
  await using stack = new AsyncDisposableStack();
  const connection = stack.use(
    await connect(url).catch((error: unknown) => {
      throw new Refusal(explainConnection(error, target));
    }),
  );
  const { rows } = await connection.query<Server>(`
    SELECT current_setting('server_version_num')::int / 10000 AS major,
           current_setting('server_encoding') AS encoding`);
  rows.forEach(assertSupported);

  await connection.query(sessionSettings);
  // A timeout meant for requests must cut short neither the work nor the wait for it, and values
  // must be written as every other server reads them.
  await connection.query(`
    SET statement_timeout = 0; SET lock_timeout = 0; SET idle_in_transaction_session_timeout = 0;
    SET DateStyle = 'ISO'; SET extra_float_digits = 3`);
  stack.move();
  return connection;
}

/** Keeps others from changing the schema until the connection ends, however it ends. */
export async function lockSchema(connection: Connection): Promise<void> {
  await connection.query("SELECT pg_advisory_lock(hashtextextended('taskloom.migrate', 0))");
  await connection.query(createHistory);
}

interface Server {
  readonly major: number;
  readonly encoding: string;
}

/** Refuses a server that Taskloom cannot store its data in. */
export function assertSupported({ major, encoding }: Server): void {
  if (major < oldestMajor) {
    throw new Refusal(
      `DATABASE_URL points to PostgreSQL ${major}. Upgrade it to ${oldestMajor} or later.`,
    );
  }
  if (encoding !== "UTF8") {
    throw new Refusal(
      `The database's encoding is ${encoding}. Create one with ENCODING 'UTF8' and point DATABASE_URL to it.`,
    );
  }
}

/** The migrations that the database lacks. Refuses one that has others. */
export async function findPending(
  connection: Connection,
  migrations: readonly Migration[],
): Promise<Migration[]> {
  const { rows } = await connection.query<{ name: string; checksum: string; finished: boolean }>(`
    SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
    FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`);

  for (const { name, checksum, finished } of rows) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new Refusal(
        `The database has migration ${name}, which is newer than this Taskloom or from another application. Upgrade Taskloom, or use another database.`,
      );
    }
    if (checksumOf(known) !== checksum) {
      throw new Refusal(
        `Migration ${name} has changed since it was applied to this database. Run the version of Taskloom that applied it, and put changes in a new migration.`,
      );
    }
    if (!finished) {
      throw new Refusal(
        `Another tool left migration ${name} half applied. Restore the database from a backup.`,
      );
    }
  }
  return migrations.filter(({ name }) => !rows.some((row) => row.name === name));
}

/** Runs and records a migration in the caller's transaction. */
export async function applyWithin(connection: Connection, migration: Migration): Promise<void> {
  await connection.query(migration.sql);
  await connection.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(migration), migration.name],
  );
}

async function apply(connection: Connection, migration: Migration): Promise<void> {
  try {
    await connection.query("BEGIN");
    await applyWithin(connection, migration);
    await connection.query("COMMIT");
  } catch (error) {
    // The caller closes the connection, which rolls the transaction back.
    throw new Refusal(
      `Migration ${migration.name} failed and was rolled back (${reasonOf(error)}). Remove the cause and start again.`,
    );
  }
}

function checksumOf({ sql }: Migration): string {
  return createHash("sha256").update(sql).digest("hex");
}
