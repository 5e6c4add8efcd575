import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import path from "node:path";

/** The root of the checkout. */
export const root = path.resolve(import.meta.dirname, "../..");

// Every script loads this file, and every tool that it starts inherits these.
Object.assign(process.env, {
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
});

/** A program and its arguments. */
export type CommandLine = readonly [string, ...string[]];

/** How a program ended. The output is empty unless `stdio` was a pipe. */
export interface Finished {
  readonly ok: boolean;
  readonly stdout: string;
  readonly output: string;
}

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs a program in the root. A signal is passed on to it, and ends this script after it. */
export async function run(
  [program, ...args]: CommandLine,
  options: SpawnOptions = {},
): Promise<Finished> {
  const child = spawn(program, args, { cwd: root, stdio: "inherit", ...options });
  let [stdout, output, isStopped] = ["", "", false];
  child.stdout?.setEncoding("utf8").on("data", (text: string) => {
    stdout += text;
    output += text;
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => (output += text));

  const stop = (): void => {
    isStopped = true;
    child.kill();
  };
  for (const signal of stopSignals) process.on(signal, stop);
  // A program that is not installed counts as one that failed.
  const [status] = await once(child, "close").catch(() => [1]);
  for (const signal of stopSignals) process.off(signal, stop);
  if (isStopped) process.exit(stoppedStatus);
  return { ok: status === 0, stdout, output };
}

let stoppedStatus = 130;

/** For scripts that are meant to end with Ctrl-C, which is then no failure. */
export function expectToBeStopped(): void {
  stoppedStatus = 0;
}

/** Runs a program, and ends this script if it fails, showing any output that was held back. */
export async function runOrExit(command: CommandLine, options?: SpawnOptions): Promise<Finished> {
  const finished = await run(command, options);
  if (finished.ok) return finished;
  console.error(finished.output);
  process.exit(1);
}

/** Holds a program's output back. */
export const quietly: SpawnOptions = { stdio: ["ignore", "pipe", "pipe"] };

/** The command line that runs Turborepo tasks. */
export function turbo(...args: string[]): CommandLine {
  const bin = createRequire(import.meta.url).resolve("turbo/bin/turbo");
  return [process.execPath, bin, "run", ...args];
}
