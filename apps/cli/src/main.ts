import { readFileSync } from "node:fs";
import { listenForStop } from "@taskloom/server/stop-signal";
import { createUserCommand, resetPasswordCommand } from "./commands/admin.ts";
import { backupCommand, restoreCommand } from "./commands/backup.ts";
import { serveCommand } from "./commands/serve.ts";
import { dispatch } from "./dispatch.ts";
import { createTerminal } from "./terminal/terminal.ts";

const args = process.argv.slice(2);
const commands = [
  serveCommand,
  createUserCommand,
  resetPasswordCommand,
  backupCommand,
  restoreCommand,
];
// A server does not load the SDK, just as a client does not load the server.
if (!commands.some(({ name }) => name.split(" ")[0] === args[0])) {
  commands.push(...(await import("./client-commands.ts")).clientCommands);
}

function version(): string {
  const manifest = readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
  // Our own manifest, which npm would not have installed without a version.
  return (JSON.parse(manifest) as { version: string }).version;
}

const terminal = createTerminal(process, () => listenForStop().signal);
const status = await dispatch({ commands, version }, args, terminal);

// Next and the launcher's channel keep the event loop alive, so leave once the output is written.
const streams = [process.stdout, process.stderr];
await Promise.all(streams.map((stream) => new Promise((resolve) => stream.write("", resolve))));
process.exit(status);
