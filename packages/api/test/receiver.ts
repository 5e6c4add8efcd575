import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";

/** A webhook receiver on loopback. It notes each request and leaves it to `answer`, which can change. */
export async function startReceiver(
  answer = (response: ServerResponse): unknown => response.end(),
) {
  const server = createServer(async (request, response) => {
    const body = await text(request);
    receiver.requests.push({ path: request.url, headers: request.headers, body });
    receiver.answer(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  const receiver = {
    server,
    port,
    url: `http://127.0.0.1:${port}/hook`,
    answer,
    requests: [],
    messages: () => receiver.requests.map(({ body }) => JSON.parse(body)),
    [Symbol.dispose]: () => server.close().closeAllConnections(),
  };
  return receiver;
}

/** An answer with this status. */
export const withStatus =
  (status: number, body = "", headers = {}) =>
  (response: ServerResponse) =>
    response.writeHead(status, headers).end(body);
