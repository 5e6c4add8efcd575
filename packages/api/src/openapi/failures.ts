import { FAILURE_STATUS, FailureCode } from "@taskloom/shared";
import { pascalCase } from "./schemas.ts";
import type { ApiOperation, ApiResponse, ApiSchema } from "./types.ts";

const MEANINGS: Record<FailureCode, string> = {
  invalid: "Bad input. `issues` has an entry for each bad value.",
  unauthorized: "No token, or an unknown or revoked one.",
  forbidden: "Your role, or a read-only token, does not allow it.",
  not_found: "It does not exist, is in the trash, or is another workspace's.",
  conflict: "A key, name or id is taken, a version is stale, or an idempotency key was reused.",
  resync: "The event position means nothing any more. Load the data again.",
  too_large: "The request is too large.",
  rate_limited: "Too many requests. Wait for the seconds in `Retry-After`.",
  internal: "A fault of the server's. Its log has the details.",
  unavailable: "The database or the file store is not answering. Retry with the same key.",
};

const RETRY_AFTER = {
  "Retry-After": { description: "Seconds to wait.", required: true, schema: { type: "integer" } },
} as const;

/** One response for each way to fail, all with the same body. */
export function failureResponses(schema: ApiSchema): Record<string, ApiResponse> {
  return Object.fromEntries(
    FailureCode.options.map((code) => [
      pascalCase(code),
      {
        description: MEANINGS[code],
        ...(code === "rate_limited" ? { headers: RETRY_AFTER } : {}),
        content: { "application/json": { schema } },
      },
    ]),
  );
}

/** The failures that an operation of this kind can end in, by status. */
export function failuresOf(kind: {
  writes: boolean;
  isPublic: boolean;
  readsLog: boolean;
}): ApiOperation["responses"] {
  const possible: Partial<Record<FailureCode, boolean>> = {
    unauthorized: !kind.isPublic,
    forbidden: !kind.isPublic,
    conflict: kind.writes,
    resync: kind.readsLog,
    too_large: kind.writes,
  };
  return Object.fromEntries(
    FailureCode.options
      .filter((code) => possible[code] ?? true)
      .map((code) => [
        FAILURE_STATUS[code],
        { $ref: `#/components/responses/${pascalCase(code)}` },
      ]),
  );
}
