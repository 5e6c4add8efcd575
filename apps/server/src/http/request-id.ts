import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";

/** A request's id: the one that a trusted proxy gave it, so that their logs agree, or a new one. */
export function requestIdOf({ headers }: IncomingMessage, trustProxy: boolean): string {
  const given = trustProxy ? headers["x-request-id"] : undefined;
  return typeof given === "string" && /^[\da-f-]{16,64}$/.test(given) ? given : randomUUID();
}
