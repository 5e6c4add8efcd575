import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { isApiPath } from "@taskloom/api";
import { attempt, attemptAsync, withTimeout, withTiming } from "@taskloom/kit";
import type { Logger } from "pino";
import type { Pages } from "../pages/pages.ts";
import { requestIdOf } from "./request-id.ts";
import { sendText, type Handler } from "./respond.ts";
import { setPagePolicy, setSecurityHeaders } from "./security-headers.ts";

const PING_LIMIT_MS = 3000;

interface RouterOptions {
  readonly api: Handler<string>;
  readonly pages: Pages;
  /** Resolves if the database answers. */
  readonly ping: () => Promise<unknown>;
  readonly logger: Logger;
  readonly secure: boolean;
  readonly trustProxy: boolean;
  readonly onAnswered: ((answered: Answered) => void) | undefined;
}

/** A request that is over. It has the name of its route and not its path, which may be a secret. */
export interface Answered {
  readonly method: string;
  readonly route: string;
  readonly status: number;
  readonly durationMs: number;
}

/** Sends each request to the API, a health check or the pages, and logs it under an id. */
export function createRouter(options: RouterOptions): RequestListener {
  const { api, pages, ping, logger, secure, trustProxy, onAnswered } = options;

  /** Answers, and gives the name of the route. */
  async function dispatch(request: IncomingMessage, response: ServerResponse): Promise<string> {
    const path = pathOf(request);
    if (isApiPath(path)) return api(request, response);

    if (!isWellFormed(path)) {
      sendText(response, 400, "This address is not valid.");
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("allow", "GET, HEAD");
      sendText(response, 405, "Pages can only be read. The API is under /api/v1.");
    } else if (path === "/healthz") {
      sendText(response, 200, "ok");
      return path;
    } else if (path === "/readyz") {
      const { ok } = await attemptAsync(() => withTimeout(ping, PING_LIMIT_MS));
      sendText(response, ok ? 200 : 503, ok ? "ok" : "The database does not answer.");
      return path;
    } else if (path.startsWith("/_global-error")) {
      // Next's last-resort error page has this address of its own, where it answers 500.
      sendText(response, 404, "Not found.");
    } else {
      // Next would believe these, whoever sent them.
      for (const part of ["for", "host", "port", "proto"])
        Reflect.deleteProperty(request.headers, `x-forwarded-${part}`);
      setPagePolicy(request, response, pages);
      await pages.handle(request, response);
    }
    return path.startsWith("/_next/") ? "/_next/*" : "/*";
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const requestId = requestIdOf(request, trustProxy);
    response.setHeader("x-request-id", requestId);
    setSecurityHeaders(response, secure);
    let durationMs = 0;
    const timed = withTiming(
      dispatch,
      (timing) => (durationMs = Number(timing.durationMs.toFixed(1))),
    );
    const route = await timed(request, response).catch((error: unknown) => {
      logger.error({ requestId, err: error }, "A request failed");
      if (response.headersSent) response.destroy();
      else sendText(response, 500, "Something went wrong. The server's log has the details.");
      return "/*";
    });
    const answered = {
      method: request.method ?? "",
      route,
      status: response.statusCode,
      durationMs,
    };
    logger.info({ requestId, ...answered }, "Request answered");
    onAnswered?.(answered);
  }

  return (request, response) => void answer(request, response);
}

function pathOf({ url = "" }: IncomingMessage): string {
  return url.split("?", 1)[0] ?? "";
}

function isWellFormed(path: string): boolean {
  const decoded = attempt(() => decodeURIComponent(path));
  return path.startsWith("/") && decoded.ok && !decoded.value.includes("\0");
}
