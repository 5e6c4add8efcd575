import { readFileSync } from "node:fs";
import { createUserCommand, resetPasswordCommand } from "./commands/admin.ts";
import { serveCommand } from "./commands/serve.ts";
import { dispatch } from "./dispatch.ts";

const commands = [serveCommand, createUserCommand, resetPasswordCommand];

function version(): string {
  const manifest = readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
  // Our own manifest, which npm would not have installed without a version.
  return (JSON.parse(manifest) as { version: string }).version;
}

const streams = [process.stdout, process.stderr];
// A closed pipe or terminal must not crash a server that still has a database to stop.
for (const stream of streams) stream.on("error", () => undefined);

const outcome = await dispatch({ commands, version }, process.argv.slice(2));
if (!outcome.ok) console.error(outcome.error.message);

// Next and the launcher's channel keep the event loop alive, so leave once the output is written.
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write("", resolve))));
process.exit(outcome.ok ? 0 : outcome.error.status);
