import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import { attemptAsync, withTimeout } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { StartError } from "../start-error.ts";

interface Address {
  readonly host: string;
  readonly port: number;
}

/** What the user sets each part of an address with. */
type Names = Record<keyof Address, string>;

const FLAGS: Names = { host: "--host", port: "--port" };

/** A port that is ours. Disposing it drops every connection. */
interface Listener extends Disposable {
  readonly server: Server;
  /** Where a browser on this machine reaches it. */
  readonly address: URL;
  /** Starts answering, earlier requests first. Disposing the result stops new connections. */
  serve(handle: RequestListener): Disposable;
  /** Waits for the requests being answered, up to a limit. */
  drain(limitMs: number): Promise<void>;
}

/** Takes the port at once. Requests wait until `serve` is called, so none meets half a server. */
export async function listen({ host, port }: Address, names: Names = FLAGS): Promise<Listener> {
  const unanswered = new Set<ServerResponse>();
  const waiting: Parameters<RequestListener>[] = [];
  let handle: RequestListener = (...exchange) => waiting.push(exchange);

  const limits = {
    // Longer than the minute for which proxies reuse a connection, or they would meet closed ones.
    keepAliveTimeout: 65_000,
    // Node's own five minutes would cut off a large upload on a slow line.
    requestTimeout: 30 * 60_000,
    // A Chinese character takes nine bytes in a URL, so the longest filter passes Node's own 16 kB.
    maxHeaderSize: LIMITS.headerBytes,
  };
  const server = createServer(limits, (request, response) => {
    unanswered.add(response);
    response.once("close", () => unanswered.delete(response));
    if (!server.listening) markAsLast(response);
    handle(request, response);
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new StartError(explain(error, { host, port }, names));
  }

  function stopListening(): void {
    server.close();
    unanswered.forEach(markAsLast);
  }

  async function allAnswered(): Promise<void> {
    // A set's iterator also reaches what is added meanwhile.
    for (const response of unanswered) await attemptAsync(() => once(response, "close"));
  }

  return {
    server,
    address: addressOf(server, host),
    serve(handler) {
      handle = handler;
      for (const exchange of waiting.splice(0)) handler(...exchange);
      return { [Symbol.dispose]: stopListening };
    },
    async drain(limitMs) {
      stopListening();
      // Not the server's own "close": that also waits for connections that never send a request.
      await attemptAsync(() => withTimeout(allAnswered(), limitMs));
      server.closeAllConnections();
    },
    [Symbol.dispose]() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Tells the client not to send another request on this connection, which is about to be closed. */
function markAsLast(response: ServerResponse): void {
  if (!response.headersSent) response.setHeader("connection", "close");
}

function addressOf(server: Server, host: string): URL {
  const bound = server.address();
  if (bound === null || typeof bound === "string") throw new Error("The server has no TCP port");
  // "Every interface" is not an address that a browser can open.
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return new URL(`http://${isIPv6(name) ? `[${name}]` : name}:${bound.port}`);
}

function explain(error: unknown, { host, port }: Address, names: Names): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "unknown error";
  switch (code) {
    case "EADDRINUSE":
      return `Port ${port} is in use: stop what is using it, or choose another with ${names.port}.`;
    case "EACCES":
      return `This user may not listen on port ${port}: choose one above 1023 with ${names.port}.`;
    default:
      return `Cannot listen on ${host} (${code}): give ${names.host} an address of this machine, such as 127.0.0.1.`;
  }
}
