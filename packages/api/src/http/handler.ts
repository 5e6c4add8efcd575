import { failure, FAILURE_STATUS, type Failure } from "@taskloom/shared";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { fromNodeHeaders } from "better-auth/node";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Context, Services } from "../core/context.ts";
import { answer, failureOf, Refusal } from "../core/errors.ts";
import { inLanguage } from "../core/locale.ts";
import { appRouter } from "../router.ts";
import { bearerToken } from "../tokens/check-token.ts";
import { createRateLimiter } from "../tokens/rate-limiter.ts";
import { allowOtherSites } from "./cross-origin.ts";
import { REST_PREFIX, routeMatcher } from "./match-route.ts";
import type { RawRoute } from "./raw-route.ts";
import { rawRoutes } from "./raw-routes.ts";
import { readBody } from "./read-body.ts";
import { sendJson } from "./respond.ts";
import { restRoutes } from "./rest-routes.ts";
import { callRest } from "./rest.ts";
import { isSameOrigin } from "./same-origin.ts";

export interface ApiOptions extends Omit<Services, "limiter"> {
  /** Whether the last entry of `X-Forwarded-For` is the caller's address. */
  trustProxy: boolean;
  /** Requests a minute for each API token; 0 for any number. */
  rateLimit: number;
}

/** Resolves with the name of the route, which unlike its path holds no secret and has few values. */
type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<string>;

const TRPC_PREFIX = "/api/trpc/";
const LARGEST_BATCH = 50;

/** Answers everything but pages: tRPC for the browser, REST, and the raw routes. */
export function createApiHandler(options: ApiOptions): Handler {
  const { trustProxy, rateLimit, ...given } = options;
  const { publicUrl } = given;
  const services: Services = { ...given, limiter: createRateLimiter(rateLimit) };
  const matchRoute = routeMatcher([
    ...restRoutes().map((route) => ({ ...route, path: `${REST_PREFIX}${route.path}` as const })),
    ...rawRoutes,
  ]);

  /** A logger whose lines carry the id that the server has given the request. */
  function loggerOf(response: ServerResponse): Services["logger"] {
    const requestId = response.getHeader("x-request-id");
    return {
      warn: (details, message) => given.logger.warn({ requestId, ...details }, message),
      error: (details, message) => given.logger.error({ requestId, ...details }, message),
    };
  }

  function report(response: ServerResponse, error: unknown, route: string): Failure {
    const reason = failureOf(error, services);
    const details = { err: error, route };
    if (reason.code === "internal") loggerOf(response).error(details, "A request failed");
    if (reason.code === "unavailable") loggerOf(response).warn(details, "A request was put off");
    return reason;
  }

  function contextOf(request: IncomingMessage, response: ServerResponse): Context {
    const headers = fromNodeHeaders(request.headers);
    const forwarded = trustProxy ? headers.get("x-forwarded-for")?.split(",").at(-1) : undefined;
    return {
      ...services,
      logger: loggerOf(response),
      headers,
      address: forwarded?.trim().slice(0, 64) ?? request.socket.remoteAddress ?? "",
      workspace: headers.get("x-taskloom-workspace") ?? undefined,
      keepCookies(from) {
        if (response.headersSent) return;
        for (const cookie of from.getSetCookie()) response.appendHeader("set-cookie", cookie);
      },
    };
  }

  function checkOrigin(request: IncomingMessage): void {
    if (isSameOrigin(request, publicUrl)) return;
    const message = "This request came from another site. Behind a proxy, set TASKLOOM_PUBLIC_URL.";
    throw new Refusal(failure("forbidden", message));
  }

  async function serveTrpc(
    request: IncomingMessage,
    response: ServerResponse,
    url: URL,
  ): Promise<void> {
    if (request.method !== "GET") {
      checkOrigin(request);
      if (!request.headers["content-type"]?.startsWith("application/json")) {
        throw new Refusal(failure("invalid", "Send the body as application/json."));
      }
      // tRPC takes a body that has already been read from here.
      Object.assign(request, { body: (await answer(readBody(request))) || undefined });
    }
    // An answer that comes in parts must not be held back by a proxy.
    if (request.headers["trpc-accept"]) response.setHeader("x-accel-buffering", "no");
    const ctx = contextOf(request, response);
    await nodeHTTPRequestHandler({
      req: request,
      res: response,
      router: appRouter,
      path: url.pathname.slice(TRPC_PREFIX.length),
      maxBatchSize: LARGEST_BATCH,
      // An EventSource cannot send headers.
      createContext: ({ info }) => ({
        ...ctx,
        workspace: info.connectionParams?.workspace ?? ctx.workspace,
      }),
      onError: ({ error, path }) => void report(response, error, trpcRoute(path ?? "")),
    });
  }

  async function serveRaw(
    route: RawRoute,
    exchange: { ctx: Context; request: IncomingMessage; response: ServerResponse; url: URL },
    params: Record<string, string>,
  ): Promise<void> {
    const { ctx, request, response } = exchange;
    const byCookie = route.access !== "public" && route.access.by !== "token";
    if (byCookie && route.method !== "GET" && !bearerToken(ctx.headers)) checkOrigin(request);
    const over = new AbortController();
    response.once("close", () => over.abort());
    await route.serve({ ...exchange, signal: over.signal }, params);
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<string> {
    const url = new URL(request.url ?? "", "http://localhost");
    const isTrpc = url.pathname.startsWith(TRPC_PREFIX);
    let pattern = isTrpc ? trpcRoute(url.pathname.slice(TRPC_PREFIX.length)) : "/api/*";
    response.setHeader("cache-control", "no-store");
    if (allowOtherSites(request, response, url.pathname)) return pattern;
    try {
      if (isTrpc) {
        await serveTrpc(request, response, url);
        return pattern;
      }
      const { route, params } = await answer(matchRoute(request.method ?? "", url.pathname));
      pattern = route.path;
      const exchange = { ctx: contextOf(request, response), request, response, url };
      if ("serve" in route) await serveRaw(route, exchange, params);
      else sendJson(response, route.status ?? 200, await callRest(route, exchange, params));
    } catch (error) {
      if (response.destroyed && isHangUp(error)) return pattern;
      const reason = report(response, error, pattern);
      // Half a body must not pass for a whole one.
      if (!response.headersSent) sendFailure(response, reason, isTrpc);
      else if (!response.writableEnded) response.destroy();
    }
    return pattern;
  }

  return (request, response) =>
    inLanguage(request.headers["accept-language"], () => serve(request, response));
}

/** The route of one procedure. A batch and an unknown name share one. */
function trpcRoute(path: string): string {
  return TRPC_PREFIX + (Object.hasOwn(appRouter._def.procedures, path) ? path : "*");
}

function sendFailure(response: ServerResponse, reason: Failure, asTrpc: boolean): void {
  const status = FAILURE_STATUS[reason.code];
  if (reason.retryAfter !== undefined) response.setHeader("retry-after", reason.retryAfter);
  if (status === 401) response.setHeader("www-authenticate", "Bearer");
  // -32600 is JSON-RPC's "invalid request": tRPC's client reads only errors of its own shape.
  const error = {
    code: -32600,
    message: reason.message,
    data: { httpStatus: status, failure: reason },
  };
  sendJson(response, status, asTrpc ? { error } : reason);
}

/** Whether `error` only says that the caller left, which is no fault of the server's. */
function isHangUp(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = "code" in error ? error.code : undefined;
  return (
    error.name === "AbortError" || code === "ERR_STREAM_PREMATURE_CLOSE" || code === "ECONNRESET"
  );
}
