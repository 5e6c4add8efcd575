import { failure, invalidInput, type Failure, type FailureCode } from "@taskloom/shared";
import { isDiskFull, isOutage } from "@taskloom/db";
import { TRPCError, type TRPC_ERROR_CODE_KEY } from "@trpc/server";
import * as z from "zod";
import type { Services } from "./context.ts";
import type { Outcome } from "./outcome.ts";
import { say } from "./messages.ts";

const TRPC_CODES: Record<FailureCode, TRPC_ERROR_CODE_KEY> = {
  invalid: "BAD_REQUEST",
  unauthorized: "UNAUTHORIZED",
  forbidden: "FORBIDDEN",
  not_found: "NOT_FOUND",
  conflict: "CONFLICT",
  resync: "CONFLICT",
  too_large: "PAYLOAD_TOO_LARGE",
  rate_limited: "TOO_MANY_REQUESTS",
  internal: "INTERNAL_SERVER_ERROR",
  unavailable: "SERVICE_UNAVAILABLE",
};

/** Carries an expected failure through tRPC, which knows only throwing. */
export class Refusal extends TRPCError {
  readonly failure: Failure;

  constructor(reason: Failure) {
    super({ code: TRPC_CODES[reason.code], message: reason.message });
    this.failure = reason;
  }
}

/** The one place where an operation's Result becomes a procedure's answer or its error. */
export async function answer<T>(pending: Outcome<T> | Promise<Outcome<T>>): Promise<T> {
  const outcome = await pending;
  if (outcome.ok) return outcome.value;
  throw new Refusal(outcome.error);
}

/** What the caller is told about anything thrown. The details of a bug stay in the log. */
export function failureOf(error: unknown, server?: Pick<Services, "isOutOfRoom">): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof TRPCError && error.code !== "INTERNAL_SERVER_ERROR") {
    if (error.cause instanceof z.core.$ZodError) return invalidInput(error.cause);
    return failure(error.code === "NOT_FOUND" ? "not_found" : "invalid", error.message);
  }
  const cause = error instanceof TRPCError ? error.cause : error;
  if (isDiskFull(cause)) return failure("unavailable", say.diskFull());
  if (isOutage(cause)) {
    return failure("unavailable", server?.isOutOfRoom?.() ? say.diskFull() : say.outage());
  }
  return failure("internal", say.bug());
}
