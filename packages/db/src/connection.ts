import pg from "pg";

/** The settings that every connection shares. */
export function connectionConfig(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    // Without probes, a connection that a firewall dropped in silence would look open for hours.
    keepAlive: true,
    keepAliveInitialDelayMillis: 15_000,
    fallback_application_name: "taskloom",
  };
}

/**
 * Run on each new session, whatever the server or the role prefers: Prisma reads and writes
 * timestamps as UTC, and looks for tables in `public`. With the probes, PostgreSQL notices within
 * half a minute that a server's machine has gone, and frees the locks that other servers wait for.
 */
export const sessionSettings = `
  SET TIME ZONE 'UTC'; SET search_path = public;
  SET tcp_keepalives_idle = 15; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3`;

/** One connection of its own, for work that needs a session: locks, LISTEN, migrations. */
export type Connection = pg.Client &
  AsyncDisposable & {
    /** Resolves when the connection ends, with the error that ended it, if one did. */
    readonly closed: Promise<Error | undefined>;
  };

/** Opens a connection whose loss is reported through `closed` and never crashes the process. */
export async function connect(url: string, config: pg.ClientConfig = {}): Promise<Connection> {
  const client = new pg.Client({ ...connectionConfig(url), ...config });
  const closed = new Promise<Error | undefined>((resolve) => {
    client.on("error", resolve).on("end", () => resolve(undefined));
  });
  try {
    await client.connect();
  } catch (error) {
    await client.end();
    throw error;
  }
  return Object.assign(client, { closed, [Symbol.asyncDispose]: () => client.end() });
}

/** The URL of another database on the same server. */
export function withDatabase(url: string, database: string): string {
  const other = new URL(url);
  other.pathname = `/${database}`;
  return other.href;
}
