import type { IncomingMessage, ServerResponse } from "node:http";

/** Answers one request. */
export type Handler<Result = void> = (
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<Result>;

/** Ends a response with one line of text. */
export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, {
    "content-type": "text/plain; charset=utf-8",
    "cache-control": "no-store",
  });
  response.end(`${text}\n`);
}
