import { once } from "node:events";
import { request } from "node:http";
import { expect, test } from "vitest";
import { taskloom, tempFolder } from "./support/taskloom.ts";

test("every script of a page carries the nonce of that response's policy, and is compressed as asked", async () => {
  const { url } = await taskloom.serve(["--data", await tempFolder()]);
  const nonces = new Set();
  for (const page of ["/setup", "/setup", "/no/such/page/at/all/here"]) {
    const response = await fetch(url + page, { headers: { "x-nonce": "chosen" } });
    const policy = String(response.headers.get("content-security-policy"));
    const nonce = /script-src 'self' 'nonce-(\S+)' 'strict-dynamic';/.exec(policy)?.[1];
    const scripts = (await response.text()).match(/<script[^>]*>/g) ?? [];
    expect(scripts).not.toEqual([]);
    for (const script of scripts) expect(script).toContain(`nonce="${nonce}"`);
    expect(policy).not.toContain("upgrade-insecure-requests");
    expect(response.headers.get("x-content-type-options")).toBe("nosniff");
    expect(response.headers.has("x-powered-by")).toBe(false);
    expect(response.headers.has("strict-transport-security")).toBe(false);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);

  const script = /src="([^"]+\.js)"/.exec(await (await fetch(`${url}/setup`)).text())?.[1];
  const texts = new Set();
  for (const [accepted, used] of [
    ["gzip, deflate, br, zstd", "br"],
    ["br;q=0.5", "br"],
    ["gzip, br;q=0", "gzip"],
    ["identity", null],
  ]) {
    const response = await fetch(url + script, { headers: { "accept-encoding": accepted } });
    expect(response.headers.get("content-encoding")).toBe(used);
    texts.add(await response.text());
  }
  expect(texts.size).toBe(1);
});

test("an HTTPS public address is the one printed, and turns on HSTS", async () => {
  const env = { TASKLOOM_PUBLIC_URL: "https://tasks.example.com" };
  const { url, output } = await taskloom.serve(["--data", await tempFolder()], { env });
  expect(output.stdout).toContain("https://tasks.example.com/setup#");
  expect((await fetch(`${url}/healthz`)).headers.has("strict-transport-security")).toBe(true);
});

test("a malformed request is never a server error", async () => {
  const server = await taskloom.serve(["--data", await tempFolder()]);
  const paths = [
    ...["/%", "/%E0%A4%A", "/%00", "/a/%25", "/a/%25E0", "//", "/\\", "/?a=%", "*", "http://["],
    ...["/_next/static/%", "/_next/static/none.js", "/_next/image?url=%", "/_next/data/x/y.json"],
    ...["/_error", "/500", "/_global-error", "/_not-found", `/${"a".repeat(5000)}`],
    ...["/api/%", "/api/v1/tasks/%E0%A4%A", "/api/trpc/%", "/api/trpc/%00"],
  ];
  const requests = [
    ...paths.map((path) => ({ path })),
    { path: "/setup", method: "POST" },
    { path: "/setup", headers: { host: "not a host" } },
    { path: "/setup", headers: { connection: "upgrade", upgrade: "websocket" } },
    { path: "/setup?_rsc=1", headers: { rsc: "1", "next-router-state-tree": "{" } },
  ];
  for (const options of requests) {
    const [response] = await once(request(server.url, options).end(), "response");
    response.resume();
    expect.soft(response.statusCode, JSON.stringify(options).slice(0, 100)).toBeLessThan(500);
  }
  expect(await server.stop()).toMatchObject({ status: 0, stderr: "" });
});
