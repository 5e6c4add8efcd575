import { isDiskFull } from "@taskloom/db";
import { failure } from "@taskloom/shared";
import type { Services } from "../core/context.ts";
import { Refusal } from "../core/errors.ts";
import { say } from "./messages.ts";

/** Waits for the file store. A failure, such as an absent bucket, is logged, and answered with 503. */
export async function fromStore<T>({ logger }: Services, pending: Promise<T>): Promise<T> {
  try {
    return await pending;
  } catch (error) {
    if (error instanceof Refusal || isDiskFull(error)) throw error;
    logger.warn({ err: error }, "The file store failed");
    throw new Refusal(failure("unavailable", say.storeFailed()));
  }
}
