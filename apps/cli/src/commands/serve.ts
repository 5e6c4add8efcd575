import path from "node:path";
import { ok } from "@taskloom/kit";
import { spareMemory } from "@taskloom/server/spare-memory";
import { listenForStop } from "@taskloom/server/stop-signal";
import { badUsage, defineCommand, failed } from "../command.ts";
import { dataFlag } from "./data-flag.ts";

/** The build puts the pages beside the bundle. */
const pagesDir = path.join(import.meta.dirname, "web");

/** `taskloom serve` */
export const serveCommand = defineCommand({
  name: "serve",
  about: "Run the tracker",
  flags: {
    port: { value: "PORT", about: "The port to listen on, or 0 for any free one. Default: 3000" },
    host: { value: "HOST", about: "The address to listen on. Default: 127.0.0.1" },
    data: dataFlag,
  },
  async run(flags) {
    const { signal, stopped } = listenForStop();
    const watchLoad = spareMemory();
    const { greeting, openBuiltPages, readSettings, startServer } =
      await import("@taskloom/server");
    const settings = readSettings(flags);
    if (!settings.ok) return badUsage(settings.error);

    try {
      const started = await startServer({
        settings: settings.value,
        openPages: (address) => openBuiltPages(pagesDir, address),
        signal,
      });
      if (!started.ok) return signal.aborted ? ok() : failed(started.error);
      await using server = started.value;
      using _ = watchLoad();
      process.stdout.write(greeting(settings.value, server));
      await stopped;
    } catch (error) {
      if (error !== signal.reason) throw error;
    }
    return ok();
  },
});
