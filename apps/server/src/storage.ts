import { createDatabase, migrate, type Database, type startEmbedded } from "@taskloom/db";
import { createContainer, withLogging, withTimeout, type ContainerBuilder } from "@taskloom/kit";
import type { Logger } from "pino";
import { backUpBeforeUpgrade } from "./backup/automatic.ts";
import type { Settings } from "./settings.ts";
import { orStop } from "./start-error.ts";

const MIGRATION_LIMIT_MS = 60 * 60_000;
const CLOSE_LIMIT_MS = 5000;

/** Disposes a service but does not wait for ever: a database that hangs must not block a stop. */
export async function closeInTime(service: AsyncDisposable, logger: Logger): Promise<void> {
  try {
    await withTimeout(service[Symbol.asyncDispose](), CLOSE_LIMIT_MS);
  } catch (error) {
    logger.warn({ err: error }, "A service did not close cleanly");
  }
}

interface Storage {
  postgres: { readonly url: string };
  db: Database;
}

interface StorageOptions {
  readonly settings: Settings;
  readonly logger: Logger;
  readonly signal: AbortSignal;
  /** How to reach the data folder's PostgreSQL when there is no `DATABASE_URL`. */
  readonly openEmbedded: typeof startEmbedded;
}

/** The recipe for a migrated database, which the server and the admin commands share. */
export function storage(options: StorageOptions): ContainerBuilder<Storage> {
  const { settings, logger, signal, openEmbedded } = options;
  const loggedMigrate = withLogging(migrate, { name: "Migration", logger });
  return createContainer()
    .provide("postgres", async (): Promise<Storage["postgres"]> => {
      signal.throwIfAborted();
      if (settings.databaseUrl !== undefined) return { url: settings.databaseUrl };
      const onError = (error: unknown): void =>
        logger.error({ err: error }, "The built-in PostgreSQL failed");
      return orStop(await openEmbedded({ dataDir: settings.data, onError }));
    })
    .provide(
      "db",
      async ({ postgres: { url } }) => {
        // Whoever runs their own PostgreSQL has their own backups.
        const backUp =
          settings.databaseUrl === undefined
            ? () => backUpBeforeUpgrade(settings, url, signal)
            : undefined;
        // A migration is a transaction, so leaving one behind on Ctrl-C is safe.
        orStop(
          await withTimeout(() => loggedMigrate(url, undefined, backUp), MIGRATION_LIMIT_MS, {
            signal,
          }),
        );
        return createDatabase(url, {
          onError: (error) => logger.warn({ err: error }, "A database connection failed"),
        });
      },
      (db) => closeInTime(db, logger),
    );
}
