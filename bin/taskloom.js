#!/usr/bin/env node
// Runs on whatever Node.js the user has, and hands over to the one Taskloom needs.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

const NODE_MAJOR = 24;
const cli = new URL("../apps/cli/dist/main.js", import.meta.url);

function fail(message) {
  process.stderr.write(`${message}\n`);
  process.exit(1);
}

/** The Node.js that came with Taskloom: an optional dependency, or `node` in a checkout. */
function findBundledNode() {
  const { platform, arch } = process;
  const system = platform === "win32" ? "win" : platform;
  const prefix = platform === "darwin" && arch === "arm64" ? "node-bin" : "node";
  const binary = platform === "win32" ? "node.exe" : "node";
  for (const name of [`${prefix}-${system}-${arch}`, "node"]) {
    try {
      return createRequire(import.meta.url).resolve(`${name}/bin/${binary}`);
    } catch {
      // Not installed: try the next.
    }
  }
  return undefined;
}

function handOver() {
  const advice =
    `Taskloom needs Node.js ${NODE_MAJOR} and cannot run its own copy: ` +
    "upgrade Node.js, or install Taskloom again with its optional dependencies.";
  const node = findBundledNode() ?? fail(advice);
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], {
    // The channel carries nothing. It closes if this process is killed, and the child then stops.
    stdio: ["inherit", "inherit", "inherit", "ipc"],
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      // Windows tells the whole console by itself, and its kill leaves no time to clean up.
      if (process.platform !== "win32") child.kill(signal);
    });
  }
  child.on("error", () => fail(advice));
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (!existsSync(cli)) fail("Taskloom is not built yet: run `npx pnpm build` in its checkout.");
if (Number.parseInt(process.versions.node, 10) >= NODE_MAJOR) await import(cli.href);
else handOver();
