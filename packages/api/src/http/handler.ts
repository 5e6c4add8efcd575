import { failure, FAILURE_STATUS, type Failure } from "@taskloom/shared";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { fromNodeHeaders } from "better-auth/node";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Context, Services } from "../core/context.ts";
import { answer, failureOf, Refusal } from "../core/errors.ts";
import { inLanguage } from "../core/locale.ts";
import { appRouter } from "../router.ts";
import { createRateLimiter } from "../tokens/rate-limiter.ts";
import { readBody } from "./read-body.ts";
import { restRoutes } from "./rest-routes.ts";
import { callRest, REST_PREFIX } from "./rest.ts";
import { isSameOrigin } from "./same-origin.ts";

export interface ApiOptions extends Omit<Services, "limiter"> {
  logger: { error: (details: object, message: string) => void };
  /** The address that people use, where a proxy stands between them and this server. */
  publicUrl: URL | undefined;
  /** Whether the last entry of `X-Forwarded-For` is the caller's address. */
  trustProxy: boolean;
  /** Requests a minute for each API token; 0 for any number. */
  rateLimit: number;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

const TRPC_PREFIX = "/api/trpc/";
const LARGEST_BATCH = 50;

/** Answers everything under `/api/`: tRPC for the browser, and REST. */
export function createApiHandler(options: ApiOptions): Handler {
  const { db, auth, feed, logger, publicUrl, trustProxy } = options;
  const services: Services = { db, auth, feed, limiter: createRateLimiter(options.rateLimit) };
  const routes = restRoutes();

  function report(error: unknown, path: string | undefined): Failure {
    const reason = failureOf(error);
    if (FAILURE_STATUS[reason.code] >= 500) logger.error({ err: error, path }, "A request failed");
    return reason;
  }

  function contextOf(request: IncomingMessage, response: ServerResponse): Context {
    const headers = fromNodeHeaders(request.headers);
    const forwarded = trustProxy ? headers.get("x-forwarded-for")?.split(",").at(-1) : undefined;
    return {
      ...services,
      headers,
      address: forwarded?.trim().slice(0, 64) ?? request.socket.remoteAddress ?? "",
      workspace: headers.get("x-taskloom-workspace") ?? undefined,
      keepCookies(from) {
        if (response.headersSent) return;
        for (const cookie of from.getSetCookie()) response.appendHeader("set-cookie", cookie);
      },
    };
  }

  async function serveTrpc(
    request: IncomingMessage,
    response: ServerResponse,
    url: URL,
  ): Promise<void> {
    if (request.method !== "GET") {
      if (!isSameOrigin(request, publicUrl)) {
        const message =
          "This request came from another site. Behind a proxy, set TASKLOOM_PUBLIC_URL.";
        throw new Refusal(failure("forbidden", message));
      }
      if (!request.headers["content-type"]?.startsWith("application/json")) {
        throw new Refusal(failure("invalid", "Send the body as application/json."));
      }
      // tRPC takes a body that has already been read from here.
      Object.assign(request, { body: (await answer(readBody(request))) || undefined });
    }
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
      onError: ({ error, path }) => void report(error, path),
    });
  }

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? "", "http://localhost");
    const isTrpc = url.pathname.startsWith(TRPC_PREFIX);
    response.setHeader("cache-control", "no-store");
    try {
      if (isTrpc) {
        await serveTrpc(request, response, url);
      } else if (url.pathname.startsWith(`${REST_PREFIX}/`)) {
        const { status, body } = await callRest(routes, contextOf(request, response), request, url);
        send(response, status, body);
      } else {
        throw new Refusal(
          failure(
            "not_found",
            `There is no such route. REST routes look like ${REST_PREFIX}/tasks.`,
          ),
        );
      }
    } catch (error) {
      sendFailure(response, report(error, url.pathname), isTrpc);
    }
  }

  return (request, response) =>
    inLanguage(request.headers["accept-language"], () => serve(request, response));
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
  send(response, status, asTrpc ? { error } : reason);
}

function send(response: ServerResponse, status: number, body: unknown): void {
  response.statusCode = status;
  response.setHeader("content-type", "application/json; charset=utf-8");
  response.end(JSON.stringify(body));
}
