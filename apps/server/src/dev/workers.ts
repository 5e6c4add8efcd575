import path from "node:path";
import type { z } from "zod";
import { startChild, type Child } from "./child.ts";
import { readyMessage, type startMessage } from "./messages.ts";

type Ready = z.infer<typeof readyMessage>;

/** The server process, and the older ones that are finishing their requests. */
interface Workers extends AsyncDisposable {
  /** The port of the newest server that started, once no replacement is under way. */
  port(): Promise<number | undefined>;
  /** Starts a server from today's source. The old one stays if the new one fails. */
  replace(): void;
}

/** Keeps one server running. `onStart` hears of each attempt, with nothing if it failed. */
export function createWorkers(
  start: z.infer<typeof startMessage>,
  onStart: (ready: Ready | undefined) => void,
): Workers {
  const children = new Set<Child>();
  let current: { child: Child; port: number } | undefined;
  let latest = Promise.resolve();
  let isQueued = false;
  let isDisposed = false;

  async function startNext(): Promise<void> {
    isQueued = false;
    if (isDisposed) return;
    const child = startChild(path.join(import.meta.dirname, "worker.ts"), []);
    children.add(child);
    void child.exited.then(() => children.delete(child));
    // A process that dies before reading this is reported through its exit.
    child.process.send(start, () => undefined);
    const ready = await new Promise<Ready | undefined>((resolve) => {
      child.process.once("message", (message) => resolve(readyMessage.parse(message)));
      void child.exited.then(() => resolve(undefined));
    });
    if (ready) {
      current?.child.process.kill();
      current = { child, port: ready.port };
    }
    if (!child.process.killed) onStart(ready);
  }

  return {
    async port() {
      await latest;
      return current?.port;
    },
    replace() {
      if (isQueued) return;
      isQueued = true;
      latest = latest.then(startNext);
    },
    async [Symbol.asyncDispose]() {
      isDisposed = true;
      await Promise.all([...children].map(async (child) => child[Symbol.asyncDispose]()));
    },
  };
}
