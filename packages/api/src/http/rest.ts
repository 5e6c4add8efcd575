import { failure } from "@taskloom/shared";
import { callTRPCProcedure } from "@trpc/server";
import type { IncomingMessage } from "node:http";
import type { Context } from "../core/context.ts";
import { answer, failureOf, Refusal } from "../core/errors.ts";
import { appRouter } from "../router.ts";
import { bearerToken } from "../tokens/check-token.ts";
import { readBody } from "./read-body.ts";
import { restInput } from "./rest-input.ts";
import { matchRoute, type Route } from "./rest-routes.ts";

/** The address under which the REST routes live. */
export const REST_PREFIX = "/api/v1";

/** Answers a REST request by calling the procedure that the browser would. Failures throw. */
export async function callRest(
  routes: readonly Route[],
  ctx: Context,
  request: IncomingMessage,
  url: URL,
): Promise<{ status: number; body: unknown }> {
  const path = url.pathname.slice(REST_PREFIX.length);
  const { route, params } = await answer(matchRoute(routes, request.method ?? "", path));
  // Cookies do not count here, so no other site can make a browser call these routes.
  if (!bearerToken(ctx.headers)) {
    throw new Refusal(failure("unauthorized", "Send an API token as Authorization: Bearer TOKEN."));
  }
  const body = await answer(readBody(request));
  const input = await answer(restInput(route, { params, query: url.searchParams, body }));

  try {
    const output: unknown = await callTRPCProcedure({
      router: appRouter,
      path: route.procedure,
      type: route.type,
      ctx,
      getRawInput: () => Promise.resolve(input),
      signal: undefined,
      batchIndex: 0,
    });
    return { status: route.status ?? 200, body: output };
  } catch (error) {
    // `/tasks/nonsense` names nothing, just as `/tasks/ENG-999` does.
    const reason = failureOf(error);
    const inPath = reason.issues.some(({ path: [name = ""] }) => Object.hasOwn(params, name));
    throw reason.code === "invalid" && inPath
      ? new Refusal({ ...reason, code: "not_found" })
      : error;
  }
}
