import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

/** Sets the headers that every response carries. `secure` says that people come by HTTPS. */
export function setSecurityHeaders(response: ServerResponse, secure: boolean): void {
  response.setHeader("x-content-type-options", "nosniff");
  response.setHeader("x-frame-options", "DENY");
  // Not "no-referrer", which would also blank the Origin header that guards writes.
  response.setHeader("referrer-policy", "same-origin");
  response.setHeader("permissions-policy", "camera=(), geolocation=(), microphone=()");
  if (secure) {
    response.setHeader("strict-transport-security", "max-age=31536000");
    response.setHeader("cross-origin-opener-policy", "same-origin");
  }
}

/**
 * Gives a page a policy under which only scripts with this request's nonce run. Next finds the
 * nonce in the request's headers and puts it on its own scripts. Nothing is upgraded to HTTPS,
 * since a plain-HTTP address on a local network must work.
 */
export function setPagePolicy(
  request: IncomingMessage,
  response: ServerResponse,
  { allowEval }: { readonly allowEval: boolean },
): void {
  const nonce = randomBytes(18).toString("base64");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'nonce-${nonce}' 'strict-dynamic'${allowEval ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "worker-src 'self'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
  request.headers["content-security-policy"] = policy;
  request.headers["x-nonce"] = nonce;
  response.setHeader("content-security-policy", policy);
}
