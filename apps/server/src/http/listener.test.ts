import { documented } from "@taskloom/shared/testing/limits";
import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { listen } from "./listener.ts";

const anyPort = { host: "127.0.0.1", port: 0 };

test("a request that comes early waits for the server", async () => {
  using listener = await listen(anyPort);
  const early = fetch(listener.address);
  await once(listener.server, "request");
  listener.serve((_request, response) => response.end("ready"));
  expect(await (await early).text()).toBe("ready");
});

test("a request has time for a slow upload, and room for the longest filter", async () => {
  using listener = await listen(anyPort);
  listener.serve((_request, response) => response.end());
  expect(listener.server.requestTimeout).toBe(
    documented("Sending a request, such as an upload") * 60_000,
  );
  const send = async (bytes) =>
    (await fetch(new URL(`/${"x".repeat(bytes)}`, listener.address))).status;
  const max = documented("Bytes of a URL and its headers");
  expect([await send(max - 500), await send(max)]).toEqual([200, 431]);
});

test("draining lets a request finish", async () => {
  using listener = await listen(anyPort);
  const open = new Promise<ServerResponse>((resolve) => {
    listener.serve((_request, response) => resolve(response));
  });
  const answer = fetch(listener.address);
  const response = await open;
  const drained = listener.drain(3_600_000);
  response.end("finished");
  expect(await (await answer).text()).toBe("finished");
  expect((await answer).headers.get("connection")).toBe("close");
  await drained;
});

test("draining does not wait for a connection that a browser opened ahead of need", async () => {
  using listener = await listen(anyPort);
  const unused = connect(Number(listener.address.port), anyPort.host).resume();
  await once(listener.server, "connection");
  await Promise.all([listener.drain(3_600_000), once(unused, "close")]);
  expect(unused.destroyed).toBe(true);
});

test("draining cuts a response that never ends", async () => {
  using listener = await listen(anyPort);
  listener.serve((_request, response) => response.write("endless"));
  const answer = await fetch(listener.address);
  await listener.drain(1);
  await expect(answer.text()).rejects.toThrow();
});
