import type { FailureCode, Issue } from "@taskloom/shared";
import * as z from "zod";

interface Explained {
  readonly message: string;
  /** Of a write: send it again with this key, and it happens once whether or not it arrived. */
  readonly idempotencyKey?: string;
}

interface Refused extends Explained {
  readonly status: number;
  /** The API's own word for it. A newer server, or a proxy, may have another or none. */
  readonly code: FailureCode | (string & {}) | undefined;
  readonly issues: readonly Issue[];
  /** The seconds that the server asked to wait. */
  readonly retryAfter?: number;
}

/** Why a call failed. It is plain data, and narrows on `kind`. */
export type ClientError =
  | (Refused & { readonly kind: "validation" | "auth" | "not_found" | "conflict" })
  | (Refused & { readonly kind: "rate_limit" | "server" })
  | (Explained & { readonly kind: "network"; readonly cause: unknown })
  | (Explained & { readonly kind: "timeout" | "aborted" })
  /** What answered is not a Taskloom that this SDK understands. */
  | (Explained & { readonly kind: "bad_response"; readonly status: number });

const KINDS: Partial<Record<number, Extract<ClientError, Refused>["kind"]>> = {
  400: "validation",
  401: "auth",
  403: "auth",
  404: "not_found",
  409: "conflict",
  410: "conflict",
  413: "validation",
  429: "rate_limit",
};

const ErrorBody = z.object({
  code: z.string(),
  message: z.string(),
  issues: z
    .array(z.object({ path: z.array(z.union([z.string(), z.number()])), message: z.string() }))
    .catch([]),
});

/** The error that a response other than 2xx stands for. `json` is its body, if that is JSON. */
export function errorOfResponse({ status, headers }: Response, json: unknown): ClientError {
  const body = ErrorBody.safeParse(json).data;
  if (status < 400) {
    const target = headers.get("location") ?? "another address";
    const message = `The server redirects to ${target}. Connect to the address that it ends at.`;
    return { kind: "bad_response", status, message };
  }
  if (status === 404 && !body) {
    return { kind: "bad_response", status, message: "There is no Taskloom API at this address." };
  }
  const retryAfter = secondsToWait(headers.get("retry-after"));
  return {
    kind: KINDS[status] ?? (status < 500 ? "validation" : "server"),
    status,
    code: body?.code,
    message: body?.message ?? `The server answered with status ${status}.`,
    issues: body?.issues ?? [],
    ...(retryAfter !== undefined && { retryAfter }),
  };
}

/** `Retry-After` is a count of seconds from Taskloom, and may be a date from a proxy. */
function secondsToWait(header: string | null): number | undefined {
  if (header === null) return undefined;
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, Math.ceil(seconds));
}

/** The error for a connection that could not be made, or broke. */
export function networkError(origin: string, cause: unknown): ClientError {
  // Node's own message is "fetch failed", with the reason one level down.
  const inner = cause instanceof Error && cause.cause instanceof Error ? cause.cause : cause;
  const reason = inner instanceof Error && inner.message !== "" ? ` (${inner.message})` : "";
  return { kind: "network", message: `The connection to ${origin} failed${reason}.`, cause };
}

/** The error for a value that cannot be put in a request. */
export function unsendable(path: Issue["path"], message: string): ClientError {
  const summary = path.length > 0 ? `${path.join(".")}: ${message}` : message;
  const issues = [{ path, message }];
  return { kind: "validation", status: 400, code: "invalid", message: summary, issues };
}

/** Whether the same request may succeed later. */
export function isPassing(error: ClientError): boolean {
  if (error.kind === "server") return [502, 503, 504].includes(error.status);
  return error.kind === "network" || error.kind === "timeout" || error.kind === "rate_limit";
}

/** The wait that `error` asks for, in milliseconds. */
export function waitAskedBy(error: ClientError): number | undefined {
  return "retryAfter" in error ? error.retryAfter * 1000 : undefined;
}
