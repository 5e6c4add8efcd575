import { type Failure, FAILURE_STATUS, failure } from "@taskloom/shared";
import { translate } from "../i18n/translate.ts";

function carriesFailure(data: unknown): data is { failure: Failure } {
  return typeof data === "object" && data !== null && "failure" in data && Boolean(data.failure);
}

/** By its name: the error pages use this, and would each get a copy of tRPC with its own check. */
function isCallError(error: unknown): error is Error & { data?: unknown } {
  return error instanceof Error && error.name === "TRPCClientError";
}

/** Why a call failed. When Taskloom itself gave no answer, the code is "unavailable". */
export function failureOf(error: unknown): Failure {
  if (carriesFailure(error)) return error.failure;
  if (!isCallError(error)) return failure("internal", translate("ui.unexpected"));
  const { data } = error;
  return carriesFailure(data) ? data.failure : failure("unavailable", translate("ui.unavailable"));
}

/** Whether the server refused the call, so that sending it again would change nothing. */
export function isRefusal(error: unknown): boolean {
  return FAILURE_STATUS[failureOf(error).code] < 500;
}
