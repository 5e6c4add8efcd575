import { request as send, type IncomingMessage, type ServerResponse } from "node:http";
import { connect } from "node:net";
import { pipeline, type Duplex } from "node:stream";
import { sendText } from "../http/respond.ts";

const host = "127.0.0.1";

/** Passes a request to another local process and streams its answer back. */
export function forward(
  request: IncomingMessage,
  response: ServerResponse,
  port: number,
): Promise<void> {
  // The browser may have left while the request waited for a reload, and "close" comes only once.
  if (response.destroyed) return Promise.resolve();
  const { method, url: path, headers } = request;
  const upstream = send({ host, port, method, path, headers, agent: false }, (answer) => {
    if (response.destroyed) return;
    response.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
    pipeline(answer, response, () => upstream.destroy());
  });
  upstream.on("error", () => {
    if (!response.headersSent) sendText(response, 502, "The server is restarting. Try again.");
  });
  request.pipe(upstream);
  return new Promise((resolve) => {
    response.once("close", () => {
      upstream.destroy();
      resolve();
    });
  });
}

/** Passes a WebSocket to another local process. */
export function forwardUpgrade(request: IncomingMessage, socket: Duplex, port: number): void {
  const upstream = connect(port, host);
  const headers = Object.entries(request.headers).map(
    ([name, value]) => `${name}: ${String(value)}`,
  );
  upstream.write([`GET ${request.url ?? "/"} HTTP/1.1`, ...headers, "", ""].join("\r\n"));
  pipeline(socket, upstream, socket, () => upstream.destroy());
}
