import { callTRPCProcedure } from "@trpc/server";
import type { IncomingMessage } from "node:http";
import type { Context } from "../core/context.ts";
import { answer, failureOf, Refusal } from "../core/errors.ts";
import { appRouter } from "../router.ts";
import { requireToken } from "../tokens/check-token.ts";
import { readBody } from "./read-body.ts";
import { missingIfInPath, restInput } from "./rest-input.ts";
import type { Route } from "./rest-routes.ts";

/** Answers a REST request by calling the procedure that the browser would. Failures throw. */
export async function callRest(
  route: Route,
  { ctx, request, url }: { ctx: Context; request: IncomingMessage; url: URL },
  params: Record<string, string>,
): Promise<unknown> {
  // Cookies do not count here, so no other site can make a browser call these routes.
  await answer(requireToken(ctx.headers));
  const body = await answer(readBody(request));
  const ifMatch = route.method === "GET" ? undefined : request.headers["if-match"];
  const input = await answer(restInput(route, { params, query: url.searchParams, body, ifMatch }));

  try {
    return await callTRPCProcedure({
      router: appRouter,
      path: route.procedure,
      type: route.type,
      ctx,
      getRawInput: () => Promise.resolve(input),
      signal: undefined,
      batchIndex: 0,
    });
  } catch (error) {
    const reason = failureOf(error);
    throw reason.code === "invalid" ? new Refusal(missingIfInPath(reason, params)) : error;
  }
}
