import { attachEmbedded, type Database } from "@taskloom/db";
import { ok, type Result } from "@taskloom/kit";
import { createLogger } from "./log/logger.ts";
import type { Settings } from "./settings.ts";
import { catchStartError } from "./start-error.ts";
import { storage } from "./storage.ts";

/** Runs one operation on the database directly, whether or not a server is using it. */
export async function administer<T>(
  { settings, signal }: { readonly settings: Settings; readonly signal: AbortSignal },
  operation: (db: Database) => Promise<T>,
): Promise<Result<T, string>> {
  const logger = createLogger(settings);
  const opened = await catchStartError(
    storage({ settings, logger, signal, openEmbedded: attachEmbedded }).build(),
  );
  if (!opened.ok) return opened;
  await using services = opened.value;
  return ok(await operation(services.db));
}
