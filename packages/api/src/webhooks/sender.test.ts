import { documented } from "@taskloom/shared/testing/limits";
import { expect, test } from "vitest";
import { startReceiver, withStatus } from "../../test/receiver.ts";
import { isPublicAddress } from "./address-guard.ts";
import { pauseAfter } from "./back-off.ts";
import { createSender } from "./sender.ts";

async function post(url, options = {}) {
  const signal = new AbortController().signal;
  using sender = createSender({ allowPrivate: true, timeoutMs: 30_000, signal, ...options });
  return await sender.post(new URL(url), {}, "{}");
}

test("only an address on the public internet is public", () => {
  const open = `1.0.0.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0
    223.255.255.255 2600::1 2001:200::1 64:ff9b::1.0.0.1`.split(/\s+/);
  const closed = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.255.254 169.254.0.1 172.16.0.1
    172.31.255.255 192.0.0.1 192.168.1.1 198.19.0.1 224.0.0.1 255.255.255.255 :: ::1 0:0:0:0:0:0:0:1
    fc00::1 fd12::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::FFFF:10.0.0.1
    ::127.0.0.1 64:ff9b::7f00:1 64:ff9b::10.0.0.1 64:ff9b:1::1 2002:7f00:1:: 2001::1 2001:db8::1
    localhost 0x7f.1`.split(/\s+/);
  expect(open.filter((address) => !isPublicAddress(address))).toEqual([]);
  expect(closed.filter(isPublicAddress)).toEqual([]);
});

test("no spelling of loopback is connected to, unless private addresses are allowed", async () => {
  using receiver = await startReceiver();
  let connections = 0;
  receiver.server.on("connection", () => connections++);
  for (const host of ["127.0.0.1", "localhost", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]"]) {
    for (const scheme of ["http", "https"]) {
      const { error } = await post(`${scheme}://${host}:${receiver.port}`, { allowPrivate: false });
      expect(error, host).toBe("private_address");
    }
  }
  expect(connections).toBe(0);
  expect(await post(receiver.url)).toMatchObject({ error: null, status: 200 });
});

test("only 2xx counts, and a redirect is not followed", async () => {
  using receiver = await startReceiver(withStatus(204));
  expect((await post(receiver.url)).error).toBeNull();
  receiver.answer = withStatus(307, "Moved\0", { location: "/elsewhere", "retry-after": "60" });
  expect(await post(receiver.url)).toEqual({
    error: "status",
    status: 307,
    response: "Moved",
    retryAfterSeconds: 60,
  });
  expect(receiver.requests.map(({ path }) => path)).toEqual(["/hook", "/hook"]);
});

test("an endless answer is cut short", async () => {
  using receiver = await startReceiver((response) =>
    response.writeHead(500).write("x".repeat(1e5)),
  );
  const kept = "x".repeat(documented("Bytes kept of a webhook receiver's answer"));
  using brief = await startReceiver((response) => response.writeHead(500).end(kept));
  expect((await post(brief.url)).response).toBe(kept);
  expect((await post(receiver.url)).response).toBe(kept);
});

test("silence, a dropped connection and a failed handshake are told apart", async () => {
  using receiver = await startReceiver(() => {});
  expect((await post(receiver.url, { timeoutMs: 50 })).error).toBe("timeout");
  receiver.answer = (response) => response.destroy();
  expect((await post(receiver.url)).error).toBe("connection");
  expect((await post(receiver.url.replace("http", "https"))).error).toBe("tls");
});

test("ten attempts are spread over a day, and Retry-After is honoured up to an hour", () => {
  const pauses = Array.from({ length: 9 }, (_, index) => pauseAfter(index + 1));
  const hours = pauses.reduce((sum, pause) => sum + pause) / 3_600;
  expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
  expect(hours).toBeGreaterThan(24);
  expect(hours).toBeLessThan(28);
  expect(pauseAfter(10)).toBeNull();
  expect([pauseAfter(1, 120), pauseAfter(1, 1e9)]).toEqual([120, 3_600]);
});
