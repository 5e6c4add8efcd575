import {
  createApiHandler,
  createAuth,
  createFeed,
  issueSetupToken,
  openFileStore,
  startJobs,
} from "@taskloom/api";
import { startEmbedded } from "@taskloom/db";
import { createContainer, type Result } from "@taskloom/kit";
import { scheduledBackups } from "./backup/automatic.ts";
import { isOutOfRoom } from "./disk.ts";
import { listen } from "./http/listener.ts";
import { createRouter } from "./http/router.ts";
import { captureConsole, createLogger } from "./log/logger.ts";
import { serveMetrics } from "./metrics/serve-metrics.ts";
import { optionalFeatures } from "./optional-features.ts";
import type { Pages } from "./pages/pages.ts";
import { s3Settings, type Settings } from "./settings.ts";
import { catchStartError } from "./start-error.ts";
import { closeInTime, storage } from "./storage.ts";

interface ServerOptions {
  readonly settings: Settings;
  readonly openPages: (address: URL) => Pages | Promise<Pages>;
  /** Aborting it gives up a start that is under way, and undoes what was done so far. */
  readonly signal: AbortSignal;
  /** How long a stop waits for requests that are being answered. */
  readonly graceMs?: number;
}

/** A tracker that is answering requests. Disposing it stops everything it started. */
export interface RunningServer extends AsyncDisposable {
  readonly address: URL;
  /** The secret of the link that makes the first account, while there is none. */
  readonly setupToken: string | null;
}

/**
 * The composition root. Services start from the top and stop from the bottom: the port is taken
 * before anything slow, and on a stop, streams end and requests finish before the database closes.
 */
export function startServer(options: ServerOptions): Promise<Result<RunningServer, string>> {
  const { settings, openPages, signal, graceMs = 5000 } = options;
  const { publicUrl, trustProxy, rateLimit } = settings;
  const secure = publicUrl?.protocol === "https:";
  const logger = createLogger(settings);
  const features = optionalFeatures(settings);
  const { smtpUrl, mailFrom: from } = settings;
  const mail = smtpUrl && from ? { smtpUrl, from } : undefined;

  const services = createContainer()
    .provide("console", () => captureConsole(logger))
    .provide("listener", () => listen(settings))
    .provide("address", ({ listener }) => listener.address)
    .provide("storage", () =>
      storage({ settings, logger, signal, openEmbedded: startEmbedded }).build(),
    )
    .provide("files", () => openFileStore(settings.data, s3Settings(settings)))
    .provide("auth", ({ storage: { db } }) => createAuth({ db, secure }))
    .provide("setupToken", ({ storage: { db } }) => issueSetupToken(db))
    .provide("pages", ({ address }) => openPages(address))
    .provide(
      "openRequests",
      ({ listener }) => listener,
      (listener) => listener.drain(graceMs),
    )
    .provide(
      "feed",
      ({ storage: { db, postgres } }) =>
        createFeed({
          db,
          databaseUrl: postgres.url,
          onError: (error) => logger.warn({ err: error }, "The live feed failed and will retry"),
        }),
      (feed) => closeInTime(feed, logger),
    )
    .provide(
      "jobs",
      ({ storage: { db, postgres }, feed, files, address }) =>
        startJobs({
          services: {
            db,
            feed,
            files,
            settings: { ...settings, mail, publicUrl: publicUrl ?? address },
          },
          databaseUrl: postgres.url,
          moreJobs: scheduledBackups(settings, postgres.url, logger),
          onError: (error) => logger.warn({ err: error }, "Background work failed"),
        }),
      (jobs) => closeInTime(jobs, logger),
    )
    .provide("api", ({ storage: { db }, auth, feed, files }) =>
      createApiHandler({
        db,
        auth,
        feed,
        files,
        logger,
        publicUrl,
        trustProxy,
        rateLimit,
        ...features,
        isOutOfRoom: () => isOutOfRoom(settings),
        sendsMail: mail !== undefined,
      }),
    )
    .provide("metrics", ({ storage: { db }, feed }) => serveMetrics(settings, { db, feed }))
    .provide("serving", ({ listener, storage: { db }, api, pages, metrics }) => {
      signal.throwIfAborted();
      const ping = (): Promise<unknown> => db.$queryRaw`SELECT 1`;
      return listener.serve(
        createRouter({ api, pages, ping, logger, secure, trustProxy, onAnswered: metrics?.record }),
      );
    });

  return catchStartError(services.build());
}
