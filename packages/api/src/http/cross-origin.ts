import type { IncomingMessage, ServerResponse } from "node:http";
import { REST_PREFIX } from "./match-route.ts";

/**
 * Lets a page on any site call REST with a token that it holds, and says whether the request was
 * a preflight, which is then answered. Credentials are not allowed, so a browser shows another
 * site nothing that a cookie unlocked.
 */
export function allowOtherSites(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
): boolean {
  if (!path.startsWith(`${REST_PREFIX}/`)) return false;
  response.setHeader("access-control-allow-origin", "*");
  response.setHeader("access-control-expose-headers", "*");
  if (request.method !== "OPTIONS") return false;

  response.writeHead(204, {
    "access-control-allow-methods": "*",
    // The wildcard stands for every header but this one.
    "access-control-allow-headers": "authorization, *",
    "access-control-max-age": "7200",
  });
  response.end();
  return true;
}
