import { createDatabase } from "@taskloom/db";
import { createTestDatabase } from "@taskloom/db/testing";
import { createContainer } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { once } from "node:events";
import { mkdtempDisposable } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import {
  createApiHandler,
  createAuth,
  createFeed,
  openFileStore,
  startJobs,
} from "../src/index.ts";

/**
 * The real API on a loopback port, over a fresh database or that of another `startApi`. With `jobs`
 * it also does background work, under `settings`.
 */
export function startApi({
  databaseUrl = "",
  rateLimit = 0,
  trustProxy = false,
  jobs = false,
  settings = {},
  assistant = undefined,
  sso = undefined,
  s3 = undefined,
  isOutOfRoom = undefined,
} = {}) {
  const errors: unknown[] = [];
  const warnings: object[] = [];
  const onError = (error: unknown) => void errors.push(error);
  return createContainer()
    .provide("errors", () => errors)
    .provide("warnings", () => warnings)
    .provide("database", async () => (databaseUrl ? { url: databaseUrl } : createTestDatabase()))
    .provide("db", ({ database }) => createDatabase(database.url, { onError }))
    .provide("auth", ({ db }) => createAuth({ db, secure: false }))
    .provide("feed", ({ db, database }) => createFeed({ db, databaseUrl: database.url, onError }))
    .provide("data", () => mkdtempDisposable(path.join(tmpdir(), "taskloom-data-")))
    .provide("files", ({ data }) => openFileStore(data.path, s3))
    .provide("http", async ({ db, auth, feed, files }) => {
      const logger = { error: onError, warn: (details: object) => void warnings.push(details) };
      const options = {
        db,
        auth,
        feed,
        files,
        logger,
        publicUrl: undefined,
        trustProxy,
        rateLimit,
        sendsMail: "mail" in settings,
      };
      const server = createServer(
        { maxHeaderSize: LIMITS.headerBytes },
        createApiHandler({ ...options, assistant, sso, isOutOfRoom }),
      ).listen(0, "127.0.0.1");
      await once(server, "listening");
      return { server, [Symbol.dispose]: () => server.close().closeAllConnections() };
    })
    .provide("url", ({ http }) => `http://127.0.0.1:${http.server.address().port}`)
    .provide("services", ({ db, feed, files, url }) => ({
      db,
      feed,
      files,
      settings: { publicUrl: new URL(url), webhookAllowPrivate: false, ...settings },
    }))
    .provide("jobs", ({ services, database }) =>
      jobs ? startJobs({ services, databaseUrl: database.url, onError }) : undefined,
    )
    .build();
}

export type Api = Awaited<ReturnType<typeof startApi>>;
