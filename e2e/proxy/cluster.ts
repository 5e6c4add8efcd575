import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createDatabase, startEmbedded } from "@taskloom/db";
import { unwrapOrThrow } from "@taskloom/kit";
import { startServer, type Server } from "../support/server.ts";
import { freePort, HOST, startNginx } from "./nginx.ts";

/** Two servers that start together on one empty database, behind nginx, on a plain-HTTP name. */
export async function startCluster() {
  await using stack = new AsyncDisposableStack();
  const { path: dataDir } = stack.use(
    await mkdtempDisposable(path.join(tmpdir(), "taskloom-cluster-")),
  );
  const postgres = stack.use(unwrapOrThrow(await startEmbedded({ dataDir })));
  const port = await freePort();
  const origin = `http://${HOST}:${port}`;

  async function startOne() {
    const metricsPort = await freePort();
    const settings = {
      DATABASE_URL: postgres.url,
      TASKLOOM_PUBLIC_URL: origin,
      TASKLOOM_TRUST_PROXY: "1",
      TASKLOOM_METRICS_PORT: String(metricsPort),
    };
    const server = stack.use(await startServer(settings, dataDir));
    async function openStreams() {
      const metrics = await (await fetch(`http://127.0.0.1:${metricsPort}/metrics`)).text();
      return Number(/^taskloom_open_streams (\d+)$/m.exec(metrics)?.[1]);
    }
    return { ...server, openStreams };
  }

  const servers = await Promise.all([startOne(), startOne()]);
  const nginx = stack.use(
    await startNginx(port, [new URL(servers[0].url), new URL(servers[1].url)]),
  );
  const db = stack.use(createDatabase(postgres.url, { onError: console.error }));
  /** Both, as the one server that they are to a client. */
  const asOne: Server = { ...servers[0], url: nginx.url, withDatabase: (work) => work(db) };

  const running = stack.move();
  return { origin, servers, nginx, asOne, [Symbol.asyncDispose]: () => running.disposeAsync() };
}
