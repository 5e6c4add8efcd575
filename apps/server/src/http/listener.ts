import { once } from "node:events";
import { createServer, type RequestListener, type Server, type ServerResponse } from "node:http";
import { isIPv6 } from "node:net";
import { attemptAsync, withTimeout } from "@taskloom/kit";
import { StartError } from "../start-error.ts";

interface Address {
  readonly host: string;
  readonly port: number;
}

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
export async function listen({ host, port }: Address): Promise<Listener> {
  const unanswered = new Set<ServerResponse>();
  const waiting: Parameters<RequestListener>[] = [];
  let handle: RequestListener = (...exchange) => waiting.push(exchange);

  const limits = {
    // Longer than the minute for which proxies reuse a connection, or they would meet closed ones.
    keepAliveTimeout: 65_000,
    // Node's own five minutes would cut off a large upload on a slow line.
    requestTimeout: 30 * 60_000,
  };
  const server = createServer(limits, (request, response) => {
    unanswered.add(response);
    response.once("close", () => unanswered.delete(response));
    handle(request, response);
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new StartError(explain(error, { host, port }));
  }

  return {
    server,
    address: addressOf(server, host),
    serve(handler) {
      handle = handler;
      for (const exchange of waiting.splice(0)) handler(...exchange);
      return { [Symbol.dispose]: () => server.close() };
    },
    async drain(limitMs) {
      server.close();
      // Not the server's own "close": that also waits for connections that never send a request.
      const answered = Promise.allSettled([...unanswered].map((open) => once(open, "close")));
      await attemptAsync(() => withTimeout(answered, limitMs));
      server.closeAllConnections();
    },
    [Symbol.dispose]() {
      server.close();
      server.closeAllConnections();
    },
  };
}

function addressOf(server: Server, host: string): URL {
  const bound = server.address();
  if (bound === null || typeof bound === "string") throw new Error("The server has no TCP port");
  // "Every interface" is not an address that a browser can open.
  const name = host === "0.0.0.0" || host === "::" ? "127.0.0.1" : host;
  return new URL(`http://${isIPv6(name) ? `[${name}]` : name}:${bound.port}`);
}

function explain(error: unknown, { host, port }: Address): string {
  const code = error instanceof Error && "code" in error ? String(error.code) : "unknown error";
  switch (code) {
    case "EADDRINUSE":
      return `Port ${port} is in use: stop what is using it, or choose another with --port.`;
    case "EACCES":
      return `This user may not listen on port ${port}: choose one above 1023 with --port.`;
    default:
      return `Cannot listen on ${host} (${code}): give --host an address of this machine, such as 127.0.0.1.`;
  }
}
