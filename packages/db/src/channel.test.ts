import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, test, vi } from "vitest";
import { cutConnections, query } from "../test/query.ts";
import { createTestDatabase } from "../test/test-database.ts";
import { withDatabase } from "./connection.ts";
import { createChannel } from "./channel.ts";

const eventually = <T>(read: () => T) => expect.poll(read, { timeout: 20_000 });

function open(url: string) {
  const received: string[] = [];
  const handlers = {
    onMessage: vi.fn((payload: string) => void received.push(payload)),
    onReconnect: vi.fn(),
    onError: vi.fn(),
  };
  return { ...createChannel(url, 'a "channel"', handlers), ...handlers, received };
}

test("delivers to every listener, and identical waiting payloads once", async () => {
  await using database = await createTestDatabase({ empty: true });
  await using listener = open(database.url);
  await eventually(() => listener.onReconnect).toHaveBeenCalled();

  await using sender = open(database.url);
  for (const payload of ["a", "b'; é", "a", "a", "end"]) sender.send(payload);
  await eventually(() => listener.received).toEqual(["a", "b'; é", "end"]);
  await eventually(() => sender.received).toEqual(["a", "b'; é", "end"]);

  sender.send("a");
  await sender[Symbol.asyncDispose]();
  await eventually(() => listener.received).toEqual(["a", "b'; é", "end", "a"]);
  expect(sender.onError).not.toHaveBeenCalled();
});

test("outlasts an outage, then says so and sends what waited", async () => {
  await using database = await createTestDatabase({ empty: true });
  const name = new URL(database.url).pathname.slice(1);
  const administer = (sql: string) => query(withDatabase(database.url, "postgres"), sql);
  await using channel = open(database.url);
  await eventually(() => channel.onReconnect).toHaveBeenCalledTimes(1);

  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await administer(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${name}'`,
  );
  await eventually(() => String(channel.onError.mock.calls)).toContain("not currently accepting");
  channel.send("waited");
  await administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);

  await eventually(() => channel.received).toEqual(["waited"]);
  expect(channel.onReconnect).toHaveBeenCalledTimes(2);

  await cutConnections(database.url);
  channel.send("raced");
  await eventually(() => channel.received).toEqual(["waited", "raced"]);
});

test("survives a listener that throws and a payload that cannot be sent", async () => {
  await using database = await createTestDatabase({ empty: true });
  await using channel = open(database.url);
  const failure = new Error("listener failed");
  channel.onMessage.mockImplementationOnce(() => {
    throw failure;
  });

  expect(() => channel.send("é".repeat(4_000))).toThrow(RangeError);
  expect(() => channel.send("\0")).toThrow(RangeError);
  channel.send("first");
  channel.send("x".repeat(7_999));
  await eventually(() => channel.received).toEqual(["x".repeat(7_999)]);
  expect(channel.onError.mock.calls).toEqual([[failure]]);
});

test("can be disposed while the database is away", async () => {
  await using server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(server, "listening");
  // A server that listens on a port has an address of this shape.
  const { port } = server.address() as AddressInfo;
  await using channel = open(`postgres://ana@127.0.0.1:${port}/tasks`);

  await eventually(() => channel.onError).toHaveBeenCalled();
  await channel[Symbol.asyncDispose]();
  expect(channel.onReconnect).not.toHaveBeenCalled();
});
