import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import path from "node:path";
import { createInterface } from "node:readline";
import { assertDefined } from "@taskloom/kit";
import { onTestFinished } from "vitest";

/** The id of PostgreSQL's main process. */
export async function postmasterPid(dataDir: string): Promise<number> {
  return parseInt(await readFile(path.join(dataDir, "postgres/postmaster.pid"), "utf8"), 10);
}

interface Holder {
  readonly url: string;
  /** Signals the whole process group, as a terminal does, and resolves to the exit status. */
  signal(name: NodeJS.Signals): Promise<unknown>;
}

/** Starts the embedded database from another Node process. */
export async function startInAnotherProcess(dataDir: string): Promise<Holder> {
  const script = path.join(import.meta.dirname, "hold-embedded.ts");
  const child = spawn(process.execPath, [script, dataDir], {
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  onTestFinished(() => void child.kill("SIGKILL"));
  const { pid } = child;
  assertDefined(pid);

  for await (const url of createInterface(child.stdout)) {
    return {
      url,
      async signal(name) {
        process.kill(-pid, name);
        return (await exited)[0];
      },
    };
  }
  throw new Error("The process ended before its database was ready");
}
