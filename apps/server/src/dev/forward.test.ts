import { once } from "node:events";
import { createServer, get } from "node:http";
import { expect, test, vi } from "vitest";
import { forward } from "./forward.ts";

async function listen(handler?) {
  const server = createServer(handler).listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

test("a request whose browser has left is dropped", async () => {
  const answer = vi.fn((_, response) => response.end("Too late"));
  await using upstream = await listen(answer);
  await using front = await listen();
  const browser = get({ host: "127.0.0.1", port: front.address().port }).on(
    "error",
    () => undefined,
  );
  const [request, response] = await once(front, "request");
  browser.destroy();
  await once(response, "close");

  await forward(request, response, upstream.address().port);
  expect(answer).not.toHaveBeenCalled();
});
