import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { isApiPath } from "@taskloom/api";
import { attempt, attemptAsync, withTimeout, withTiming } from "@taskloom/kit";
import type { Logger } from "pino";
import type { Pages } from "../pages/pages.ts";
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
}

/** Sends each request to the API, a health check or the pages. */
export function createRouter({ api, pages, ping, logger, secure }: RouterOptions): RequestListener {
  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    setSecurityHeaders(response, secure);
    const path = pathOf(request);
    if (isApiPath(path)) {
      await api(request, response);
    } else if (!isWellFormed(path)) {
      sendText(response, 400, "This address is not valid.");
    } else if (request.method !== "GET" && request.method !== "HEAD") {
      response.setHeader("allow", "GET, HEAD");
      sendText(response, 405, "Pages can only be read. The API is under /api/v1.");
    } else if (path === "/healthz") {
      sendText(response, 200, "ok");
    } else if (path === "/readyz") {
      const { ok } = await attemptAsync(() => withTimeout(ping, PING_LIMIT_MS));
      sendText(response, ok ? 200 : 503, ok ? "ok" : "The database does not answer.");
    } else if (path.startsWith("/_global-error")) {
      // Next's last-resort error page has this address of its own, where it answers 500.
      sendText(response, 404, "Not found.");
    } else {
      setPagePolicy(request, response, pages);
      await pages.handle(request, response);
    }
  }

  // Paths are left out of this line: some hold an invitation's secret.
  const timedRoute = withTiming(route, ({ durationMs }, { method }, { statusCode }) =>
    logger.debug({ method, status: statusCode, durationMs }, "Request answered"),
  );

  return (request, response) => {
    timedRoute(request, response).catch((error: unknown) => {
      logger.error({ err: error }, "A request failed");
      if (response.headersSent) response.destroy();
      else sendText(response, 500, "Something went wrong. The server's log has the details.");
    });
  };
}

function pathOf({ url = "" }: IncomingMessage): string {
  return url.split("?", 1)[0] ?? "";
}

function isWellFormed(path: string): boolean {
  const decoded = attempt(() => decodeURIComponent(path));
  return path.startsWith("/") && decoded.ok && !decoded.value.includes("\0");
}
