import { execFile, spawn } from "node:child_process";
import path from "node:path";
import { promisify } from "node:util";

export const ROOT = path.resolve(import.meta.dirname, "../..");
const CLI = path.join(ROOT, "bin/taskloom.js");

/** The machine's environment, less anything that would configure Taskloom. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(TASKLOOM_|DATABASE_URL$|NODE_(ENV|OPTIONS|COMPILE_CACHE)$)/.test(name),
  ),
);

const stopping = new AbortController();
const { signal } = stopping;
// However this process ends, it leaves no server behind.
process.once("exit", () => stopping.abort());

/** Stops every program that was started here, and lets no other start. */
export function stopServers(reason: string): void {
  console.error(reason);
  stopping.abort();
}

type Variables = Record<string, string>;

/** A server in a process of its own. Disposing it stops that. */
export interface Server extends AsyncDisposable {
  url: string;
  pid: number;
}

/** Runs a Node.js program until it has printed its address. */
export async function startServer(args: string[], variables: Variables = {}): Promise<Server> {
  const child = spawn(process.execPath, args, {
    env: { ...environment, ...variables },
    stdio: ["ignore", "pipe", "inherit"],
    signal,
  });
  const closed = new Promise((resolve) => child.on("error", () => undefined).on("close", resolve));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (text) => {
      const [found] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(text)) ?? [];
      if (found) resolve(found);
    });
    child.once("close", () => reject(new Error(`${args.join(" ")} did not start`)));
  });
  return {
    url,
    pid: Number(child.pid),
    async [Symbol.asyncDispose]() {
      child.kill();
      await closed;
    },
  };
}

/** The production build, with no rate limit and otherwise as it comes. */
export function startTaskloom(data: string, variables: Variables = {}): Promise<Server> {
  const args = [CLI, "serve", "--port", "0", "--data", data];
  return startServer(args, { TASKLOOM_RATE_LIMIT: "0", ...variables });
}

/** What a program prints. */
export async function output(
  program: string,
  args: string[],
  variables: Variables = {},
): Promise<string> {
  const options = { cwd: ROOT, env: { ...environment, ...variables }, maxBuffer: 2 ** 28, signal };
  return (await promisify(execFile)(program, args, options)).stdout;
}

/** What the `taskloom` command prints. */
export function taskloom(args: string[], variables?: Variables): Promise<string> {
  return output(process.execPath, [CLI, ...args], variables);
}

/** The resident memory of a process. */
export async function residentMiB({ pid }: Server): Promise<number> {
  return Number(await output("ps", ["-o", "rss=", "-p", String(pid)])) / 1024;
}
