import { connect } from "../src/connection.ts";

/** Runs SQL on a connection of its own and returns the rows. */
export async function query<Row extends object = Record<string, unknown>>(
  url: string,
  sql: string,
  values?: unknown[],
): Promise<Row[]> {
  await using connection = await connect(url);
  return (await connection.query<Row>(sql, values)).rows;
}

/** Cuts every other connection to the database, as a restart of the server would. */
export async function cutConnections(url: string): Promise<void> {
  await query(
    url,
    `SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity
     WHERE datname = current_database() AND pid <> pg_backend_pid()`,
  );
}
