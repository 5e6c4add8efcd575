import { once } from "node:events";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { retry } from "@taskloom/kit";
import { listen } from "../http/listener.ts";
import { StartError } from "../start-error.ts";
import { startChild, type Child } from "./child.ts";

const host = "127.0.0.1";

/** Runs `next dev` on a private port. It reloads the pages by itself. */
export async function startNextDev(dir: string): Promise<Child & { readonly port: number }> {
  const port = await findFreePort();
  const bin = createRequire(`${dir}/`).resolve("next/dist/bin/next");
  const child = startChild(bin, ["dev", "--hostname", host, "--port", String(port)], {
    cwd: dir,
    // Its banner would show the private port. Warnings and errors come on standard error.
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const failed = new AbortController();
  void child.exited.then(() => failed.abort(new StartError("Next stopped: see the error above.")));
  await retry(
    async () => {
      const socket = connect(port, host);
      await once(socket, "connect");
      socket.destroy();
    },
    { attempts: Infinity, maxDelayMs: 200, signal: failed.signal },
  );
  return { ...child, port };
}

async function findFreePort(): Promise<number> {
  using probe = await listen({ host, port: 0 });
  return Number(probe.address.port);
}
