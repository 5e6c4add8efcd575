// Prisma keeps its drivers to itself. This notes them as it gets them, for `prepared.ts`.
import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";
import type { SqlDriverAdapterFactory, SqlQueryable } from "@prisma/driver-adapter-utils";
import type { Prisma, PrismaClient } from "./generated/prisma/client.ts";

export type Client = Prisma.TransactionClient;

/** A client's way to the database. */
interface Line {
  /** Its driver, for as long as that may be used. */
  driver?: SqlQueryable | undefined;
  /** In a transaction, the answers that nobody has waited for, in the order of their statements. */
  unheard?: Promise<unknown>[];
}

const lines = new WeakMap<Client, Line>();
const opening = new AsyncLocalStorage<Line>();

/** The line of a client, or of a transaction that `inTransaction` opened. */
export function lineOf(db: Client): Line {
  return lines.get(db) ?? {};
}

/** Makes a client with `create`, and notes the drivers that it and its transactions get from `factory`. */
export function withLines(
  factory: SqlDriverAdapterFactory,
  create: (factory: SqlDriverAdapterFactory) => PrismaClient,
): PrismaClient {
  const pooled: Line = {};
  const client = create({
    provider: factory.provider,
    adapterName: factory.adapterName,
    async connect() {
      const driver = await factory.connect();
      const start = driver.startTransaction.bind(driver);
      driver.startTransaction = async (level) => holdLine(await start(level));
      pooled.driver = driver;
      return driver;
    },
  });
  lines.set(client, pooled);
  return client;
}

/** Prisma may end a transaction at any time. What came after would run outside it, so the line closes first. */
function holdLine<Driver extends SqlQueryable>(driver: Driver): Driver {
  const line = opening.getStore();
  if (!line) return driver;
  const execute = driver.executeRaw.bind(driver);
  driver.executeRaw = (query) => {
    if (query.sql === "COMMIT" || query.sql === "ROLLBACK") line.driver = undefined;
    return execute(query);
  };
  line.driver = driver;
  return driver;
}

/**
 * `$transaction`, in which prepared statements take the short way and can be sent ahead. In any
 * other they go through Prisma, one at a time.
 */
export async function inTransaction<T>(
  client: PrismaClient,
  run: (db: Client) => Promise<T>,
  options?: { timeout?: number },
): Promise<T> {
  const unheard: Promise<unknown>[] = [];
  const line: Line = { unheard };
  try {
    return await opening.run(line, () =>
      client.$transaction(async (db) => {
        lines.set(db, line);
        const result = await opening.exit(run, db);
        // A statement that could not even be sent has failed by the next turn. PostgreSQL knows
        // nothing of it, and would commit the others.
        await Promise.race([Promise.all(unheard), setImmediate()]);
        return result;
      }, options),
    );
  } finally {
    // After a failure PostgreSQL refuses each statement, and takes a commit for a rollback without
    // a word. So the first failure is the outcome, whatever came of the rest.
    for (const answer of unheard) await answer;
  }
}
