// The real server, run from source. The supervisor replaces this process when that source changes.
import { once } from "node:events";
import { unwrapOrThrow } from "@taskloom/kit";
import type { z } from "zod";
import { startServer } from "../server.ts";
import { readSettings } from "../settings.ts";
import { listenForStop } from "../stop-signal.ts";
import { forward } from "./forward.ts";
import { startMessage, type readyMessage } from "./messages.ts";

const { signal, stopped } = listenForStop();
const received: unknown[] = await once(process, "message");
const { databaseUrl, pagesPort } = startMessage.parse(received[0]);

const started = await startServer({
  settings: {
    ...unwrapOrThrow(readSettings({ host: "127.0.0.1", port: "0" })),
    databaseUrl,
    // The worker that this one replaces would still hold the port.
    metricsPort: undefined,
  },
  openPages: () => ({
    handle: (request, response) => forward(request, response, pagesPort),
    allowEval: true,
  }),
  signal,
  // A page that is still compiling should not fail because the server was replaced meanwhile.
  graceMs: 60_000,
}).catch((error: unknown) => {
  if (signal.aborted) process.exit(0);
  throw error;
});

if (started.ok) {
  await using server = started.value;
  const ready: z.infer<typeof readyMessage> = {
    port: Number(server.address.port),
    setupToken: server.setupToken,
  };
  process.send?.(ready);
  await stopped;
} else {
  console.error(started.error);
}
process.exit(started.ok ? 0 : 1);
