import * as z from "zod";

/** Every way a request can fail, with the HTTP status that it is answered with. */
export const FAILURE_STATUS = {
  invalid: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  resync: 410,
  too_large: 413,
  rate_limited: 429,
  internal: 500,
  unavailable: 503,
} as const;

export type FailureCode = keyof typeof FAILURE_STATUS;
// `Object.keys` says only that they are strings.
export const FailureCode = z.enum(Object.keys(FAILURE_STATUS) as FailureCode[]);

/** One refused value, and where in the input it stands. */
export const Issue = z.object({
  path: z.array(z.union([z.string(), z.number()])),
  message: z.string(),
});
export type Issue = z.infer<typeof Issue>;

/** An expected failure. It is also the body of every error that the API sends. */
export const Failure = z.object({
  code: FailureCode,
  message: z.string(),
  issues: z.array(Issue),
  /** With `rate_limited`: the seconds to wait. */
  retryAfter: z.int().exactOptional(),
});
export type Failure = z.infer<typeof Failure>;

const REPORTED_ISSUES = 50;

/** A failure of the whole request, or, with a `path`, of one value in it. */
export function failure(code: FailureCode, message: string, path?: Issue["path"]): Failure {
  return { code, message, issues: path ? [{ path, message }] : [] };
}

/** The failure for input that a schema refused: one issue for each bad value. */
export function invalidInput(error: z.core.$ZodError): Failure {
  return invalidValues(error.issues.slice(0, REPORTED_ISSUES).flatMap(toIssues));
}

/** The failure for these refused values. Its message names the first few. */
export function invalidValues(issues: Issue[]): Failure {
  const summary = issues
    .slice(0, 3)
    .map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message));
  return { code: "invalid", message: summary.join(" "), issues };
}

function toIssues(issue: z.core.$ZodIssue): Issue[] {
  const path = issue.path.map((step) => (typeof step === "symbol" ? String(step) : step));
  if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
  // Zod reports all unknown properties at their object; the error map words them a line each.
  return issue.message
    .split("\n")
    .map((message, index) => ({ path: [...path, issue.keys[index] ?? ""], message }));
}
