import { retry } from "@taskloom/kit";
import { connect, type Connection, withDatabase } from "../connection.ts";
import { codeOf, Refusal } from "../problem.ts";
import { clusterUrl } from "./cluster.ts";
import type { DataFolder } from "./folder.ts";
import { inUse } from "./pid-file.ts";
import { ensureRunning, type LaunchOptions, stopPostmaster } from "./postmaster.ts";

/** A folder has at most one server, and any number of guests such as `taskloom admin`. */
export type Role = "server" | "guest";

/**
 * A process's claim on the running PostgreSQL, held as advisory locks on one connection. Unlike a
 * lock file it cannot go stale: it ends with the process, however the process ends.
 */
export interface Lease {
  readonly url: string;
  readonly port: number;
  /** Resolves when the claim ends, by release or because PostgreSQL went away. */
  readonly ended: Promise<unknown>;
  /** Gives the claim up. The last one out stops PostgreSQL. */
  release(): Promise<void>;
}

const database = "taskloom";

/** `server` is held by one process, `running` is shared by all, `door` orders arrivals and exits. */
const locks = { server: 1, running: 2, door: 3 };

/** Starts PostgreSQL if need be, and claims it. */
export function acquireLease(
  folder: DataFolder,
  role: Role,
  options: LaunchOptions,
): Promise<Lease> {
  // The PostgreSQL that we find may be stopped by its last user just as we arrive.
  return retry(() => claim(folder, role, options), {
    attempts: 5,
    baseDelayMs: 100,
    shouldRetry: (error) => !(error instanceof Refusal),
  });
}

async function claim(folder: DataFolder, role: Role, options: LaunchOptions): Promise<Lease> {
  const { pid, port } = await ensureRunning(folder, options);
  const url = await clusterUrl(folder, port);
  const connection = await connect(url, { application_name: "taskloom lease" });
  try {
    await connection.query("SELECT pg_advisory_lock($1)", [locks.door]);
    if (role === "server" && !(await takeServerLock(connection))) throw inUse(folder);
    await connection.query("SELECT pg_advisory_lock_shared($1)", [locks.running]);
    const found = await connection.query("SELECT FROM pg_database WHERE datname = $1", [database]);
    if (found.rowCount === 0) await connection.query(`CREATE DATABASE ${database}`);
    await connection.query("SELECT pg_advisory_unlock($1)", [locks.door]);
  } catch (error) {
    await connection.end();
    throw error;
  }

  return {
    url: withDatabase(url, database),
    port,
    ended: connection.closed,
    async release() {
      // A connection that is already lost says nothing of other users, so PostgreSQL is left be.
      if (await leave(connection).catch(() => false)) await stopPostmaster(folder, pid);
      await connection.end();
    },
  };
}

async function takeServerLock(connection: Connection): Promise<boolean> {
  try {
    // A short wait, because PostgreSQL may not yet have noticed that the last server was killed.
    await connection.query(
      `SET LOCAL lock_timeout = '500ms'; SELECT pg_advisory_lock(${locks.server})`,
    );
    return true;
  } catch (error) {
    if (codeOf(error) === "55P03") return false;
    throw error;
  }
}

/** Drops our locks and tells whether we were the last. If so, the door stays shut behind us. */
async function leave(connection: Connection): Promise<boolean> {
  await connection.query("SELECT pg_advisory_unlock_all()");
  await connection.query("SELECT pg_advisory_lock($1)", [locks.door]);
  const { rows } = await connection.query<{ last: boolean }>(
    "SELECT pg_try_advisory_lock($1) AS last",
    [locks.running],
  );
  return rows.some(({ last }) => last);
}
