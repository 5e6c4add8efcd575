import type { IncomingMessage } from "node:http";

/**
 * Whether a write could have come from this server's own pages. Browsers say where a request is
 * from in `Sec-Fetch-Site`, or on plain HTTP only in `Origin`. With neither it is no browser's,
 * and carries no cookie that its sender did not already have.
 */
export function isSameOrigin({ headers }: IncomingMessage, publicUrl: URL | undefined): boolean {
  const { origin, host, "sec-fetch-site": site } = headers;
  if (site !== undefined) return site === "same-origin";
  if (origin === undefined || origin === publicUrl?.origin) return true;
  return URL.canParse(origin) && new URL(origin).host === host;
}
