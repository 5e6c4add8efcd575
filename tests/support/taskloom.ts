import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";

export const root = path.resolve(import.meta.dirname, "../..");

/** The machine's environment, less anything that would configure Taskloom. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(TASKLOOM_|DATABASE_URL$|NODE_ENV$)/.test(name),
  ),
);

interface Options {
  env?: Record<string, string | undefined>;
  cwd?: string;
}

/** Drives a `taskloom` command. Whatever is still running `atEnd`, by default the test's, is stopped. */
export function driver(
  [program, ...firstArgs]: [string, ...string[]],
  defaults: Options = {},
  atEnd = onTestFinished,
) {
  function start(args: string[], { env, cwd = defaults.cwd ?? root }: Options = {}) {
    const child = spawn(program, [...firstArgs, ...args], {
      cwd,
      env: { ...cleanEnv, ...defaults.env, ...env },
      // A process group of its own, as in a terminal.
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const output = { stdout: "", stderr: "" };
    child.stdout.on("data", (text) => (output.stdout += text));
    child.stderr.on("data", (text) => (output.stderr += text));
    // "close" comes when every process that shares the pipes has gone, not only this one.
    const ended = once(child, "close").then(([status]) => ({ status, ...output }));
    const stop = (signal: NodeJS.Signals = "SIGTERM") => {
      child.kill(signal);
      return ended;
    };
    const pressCtrlC = () => {
      process.kill(-Number(child.pid), "SIGINT");
      return ended;
    };
    atEnd(async () => void (await stop()));
    return { child, output, ended, stop, pressCtrlC };
  }

  async function ready(started: ReturnType<typeof start>) {
    await new Promise<void>((resolve, reject) => {
      started.child.stdout.on("data", () => started.output.stdout.includes("Ctrl-C") && resolve());
      void started.ended.then(({ stderr }) => reject(new Error(`It did not start: ${stderr}`)));
    });
    const url = String(/http:\/\/127\.0\.0\.1:\d+/.exec(started.output.stdout));
    return { ...started, url };
  }

  return {
    start,
    ready,
    run: (args: string[], options?: Options) => start(args, options).ended,
    serve: (args: string[], options?: Options) =>
      ready(start(["serve", "--port", "0", ...args], options)),
  };
}

/** The built CLI of this checkout. */
export const taskloom = driver([process.execPath, path.join(root, "bin/taskloom.js")]);

/** Arguments that make an owner of the workspace `acme` and print a token. */
export const createOwner = [
  ...["admin", "create-user", "--email", "ana@example.com"],
  ...["--workspace", "acme", "--role", "owner", "--json"],
];

/** A folder that only its owner can enter, removed after the test. */
export async function tempFolder() {
  const folder = await mkdtemp(path.join(tmpdir(), "taskloom-system-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A port that accepts connections and never answers. */
export async function holdPort() {
  const server = createServer((socket) => socket.resume()).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  // A server listening on TCP has this kind of address.
  return { server, port: (server.address() as AddressInfo).port };
}

/** Whether a data folder's PostgreSQL is running. Removing this file is its last act. */
export function isPostgresRunning(data: string) {
  return existsSync(path.join(data, "postgres/postmaster.pid"));
}

/** Calls the REST API and expects success. */
export async function rest(url: string, token: string, route: string, body?: object) {
  const response = await fetch(`${url}/api/v1${route}`, {
    method: body ? "POST" : "GET",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: body ? JSON.stringify(body) : null,
  });
  const answer = await response.json();
  expect(response.ok, JSON.stringify(answer)).toBe(true);
  return answer;
}
