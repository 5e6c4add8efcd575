// `pnpm dev`. This process holds what should outlive a change: the port, PostgreSQL and `next dev`.
// The server itself runs behind it, in a process that is replaced whenever its source changes.
import path from "node:path";
import { parseArgs } from "node:util";
import { startEmbedded } from "@taskloom/db";
import { andThen, attempt, createContainer } from "@taskloom/kit";
import { greeting } from "../greeting.ts";
import { listen } from "../http/listener.ts";
import { sendText } from "../http/respond.ts";
import { readSettings, type Settings } from "../settings.ts";
import { catchStartError, orStop } from "../start-error.ts";
import { listenForStop } from "../stop-signal.ts";
import { forward, forwardUpgrade } from "./forward.ts";
import { startNextDev } from "./next-dev.ts";
import { watchSources } from "./watch-sources.ts";
import { createWorkers } from "./workers.ts";

const root = path.resolve(import.meta.dirname, "../../../..");
const { signal, stopped } = listenForStop();

function supervise(settings: Settings) {
  let hasStarted = false;
  return createContainer()
    .provide("listener", () => listen(settings))
    .provide("postgres", async () =>
      settings.databaseUrl === undefined
        ? orStop(await startEmbedded({ dataDir: settings.data, onError: console.error }))
        : { url: settings.databaseUrl },
    )
    .provide("next", () => startNextDev(path.join(root, "apps/web")))
    .provide("workers", ({ listener: { address }, postgres, next }) =>
      createWorkers({ databaseUrl: postgres.url, pagesPort: next.port }, (ready) => {
        if (signal.aborted) return;
        if (!ready) console.error("The server did not start with this code. Waiting for a change.");
        else if (hasStarted) console.log("Reloaded the server.");
        else console.log(greeting(settings, { address, setupToken: ready.setupToken }));
        hasStarted ||= ready !== undefined;
      }),
    )
    .provide("watcher", ({ workers }) => watchSources(root, () => workers.replace()))
    .provide(
      "serving",
      ({ listener, next, workers }) => {
        workers.replace();
        listener.server.on("upgrade", (request, socket) =>
          forwardUpgrade(request, socket, next.port),
        );
        listener.serve((request, response) => {
          const isNextAsset = /^\/(_next\/|__nextjs)/.test(request.url ?? "");
          void Promise.resolve(isNextAsset ? next.port : workers.port()).then((port) =>
            port === undefined
              ? sendText(response, 503, "The server did not start: see the terminal.")
              : forward(request, response, port),
          );
        });
        return listener;
      },
      (listener) => listener.drain(0),
    )
    .build();
}

const text = { type: "string" } as const;
const flags = attempt(
  () => parseArgs({ options: { port: text, host: text, data: text } }).values,
  () => "Usage: pnpm dev [--port 3000] [--host 127.0.0.1] [--data DIR]",
);
const settings = andThen(flags, readSettings);
const started = settings.ok ? await catchStartError(supervise(settings.value)) : settings;
if (started.ok) {
  await using services = started.value;
  await Promise.race([stopped, services.next.exited]);
} else {
  console.error(started.error);
}
process.exit(signal.aborted ? 0 : 1);
