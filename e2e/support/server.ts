import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { attachEmbedded, createDatabase, type Database } from "@taskloom/db";
import { unwrapOrThrow } from "@taskloom/kit";
import manifest from "../../package.json" with { type: "json" };

const cli = path.resolve(import.meta.dirname, "../..", manifest.bin.taskloom);

/** The machine's environment, less anything that would configure Taskloom. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(TASKLOOM_|DATABASE_URL$|NODE_ENV$)/.test(name),
  ),
);

async function serve(data: string, port: string, settings: Record<string, string>) {
  const child = spawn(process.execPath, [cli, "serve", "--data", data, "--port", port], {
    // The tests' webhook receivers are on loopback.
    env: { ...env, TASKLOOM_WEBHOOK_ALLOW_PRIVATE: "1", ...settings },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = once(child, "close");
  let [greeting, log] = ["", ""];
  child.stderr.on("data", (text) => (log += text));
  await new Promise<void>((resolve, reject) => {
    child.stdout.on("data", (text) => (greeting += text).includes("Ctrl-C") && resolve());
    void ended.then(() => reject(new Error(`Taskloom did not start: ${log}`)));
  });
  async function stop(signal: NodeJS.Signals = "SIGTERM") {
    child.kill(signal);
    await ended;
  }
  return { greeting, stop };
}

/** Runs the built `taskloom serve` on a free port, with these variables and a new or `shared` data folder. */
export async function startServer(settings: Record<string, string> = {}, shared?: string) {
  const data = shared ?? (await mkdtemp(path.join(tmpdir(), "taskloom-e2e-")));
  let running = await serve(data, "0", settings);
  const url = String(/http:\/\/127\.0\.0\.1:\d+/.exec(running.greeting));

  return {
    url,
    greeting: running.greeting,
    stop: (signal?: NodeJS.Signals) => running.stop(signal),
    /** Starts it again, at the same address, with `extra` in its environment. */
    async start(extra?: Record<string, string>) {
      running = await serve(data, new URL(url).port, { ...settings, ...extra });
    },
    /** Joins the server's PostgreSQL as `taskloom admin` does, and lets go so that it can stop. */
    async withDatabase<T>(work: (db: Database) => Promise<T>) {
      await using postgres = unwrapOrThrow(await attachEmbedded({ dataDir: data }));
      await using db = createDatabase(postgres.url, { onError: console.error });
      return await work(db);
    },
    async [Symbol.asyncDispose]() {
      await running.stop();
      if (!shared) await rm(data, { recursive: true, force: true });
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
