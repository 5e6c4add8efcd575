import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";

/** The made-up name that the tests' browser resolves to loopback, and does not trust as such. */
export const HOST = "taskloom.test";

const manual = path.resolve(import.meta.dirname, "../../docs/operations.md");

/** A port that nothing listens on. */
export async function freePort() {
  await using probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  // A server listening on TCP has this kind of address.
  return (probe.address() as AddressInfo).port;
}

/** Runs nginx with the manual's example, in which only addresses and paths are changed. */
export async function startNginx(port: number, [first, second]: [URL, URL]) {
  const [, example = ""] = /```nginx\n(.*?)```/s.exec(await readFile(manual, "utf8")) ?? [];
  const addresses = {
    "listen 80;": `listen 127.0.0.1:${port};`,
    "tasks.example.com": HOST,
    "/var/log/nginx/taskloom.log": "access.log",
    "127.0.0.1:3000 ": `${first.host} `,
    "127.0.0.1:3001 ": `${second.host} `,
  };
  const site = Object.entries(addresses).reduce((text, [from, to]) => {
    expect(text).toContain(from);
    return text.replace(from, to);
  }, example);

  const folder = await mkdtemp(path.join(tmpdir(), "taskloom-nginx-"));
  // Started by root, its workers run as nobody.
  await chmod(folder, 0o755);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map((kind) => `${kind}_temp_path ${kind};`)
    .join(" ");
  await writeFile(
    path.join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary}\n${site} }`,
  );

  const child = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "error.log"], {
    // Debian keeps it where only root's PATH looks.
    env: { PATH: `${process.env["PATH"]}:/usr/sbin` },
    stdio: "inherit",
  });
  await once(child, "spawn").catch((cause: unknown) => {
    throw new Error("These tests need nginx. Install it, and run them again.", { cause });
  });
  const ended = once(child, "close");
  const url = `http://127.0.0.1:${port}`;
  const nginx = {
    url,
    accessLog: () => readFile(path.join(folder, "access.log"), "utf8"),
    async [Symbol.asyncDispose]() {
      child.kill();
      await ended;
      await rm(folder, { recursive: true, force: true });
    },
  };
  await expect(() => fetch(`${url}/healthz`)).toPass({ timeout: 20_000 });
  return nginx;
}
