import { PrismaPg } from "@prisma/adapter-pg";
import { type Prisma, PrismaClient } from "./generated/prisma/client.ts";
import { withLines } from "./lines.ts";
import { createPool } from "./pool.ts";
import { statementName } from "./prepared.ts";

/** The Prisma client. Disposing it closes its connections. */
export type Database = PrismaClient & AsyncDisposable;

/** The client inside `database.$transaction`. */
export type Transaction = Prisma.TransactionClient;

interface DatabaseOptions {
  /** Told when a connection is lost. The pool replaces it on the next query. */
  readonly onError: (error: Error) => void;
}

/** Creates the client. It connects on the first query. */
export function createDatabase(url: string, { onError }: DatabaseOptions): Database {
  const pool = createPool(url);
  pool.on("error", (error) => onError(error));

  const driver = new PrismaPg(pool, {
    onConnectionError: onError,
    statementNameGenerator: statementName,
  });
  const client = withLines(
    driver,
    (adapter) =>
      new PrismaClient({
        adapter,
        // Otherwise each query captures a stack trace, to quote its source if it should fail.
        errorFormat: "minimal",
        // Prisma gives up on a busy pool after two seconds; a burst of writes should queue instead.
        transactionOptions: { maxWait: 10_000, timeout: 30_000 },
      }),
  );
  return Object.assign(client, {
    async [Symbol.asyncDispose]() {
      await client.$disconnect();
      if (!pool.ending) await pool.end();
    },
  });
}
