import type { Result } from "@taskloom/kit";
import { expect } from "vitest";
import type { DatabaseProblem } from "../src/problem.ts";

/** The value of a step that must succeed. */
export async function succeeded<T>(step: Promise<Result<T, DatabaseProblem>>): Promise<T> {
  const result = await step;
  if (!result.ok) throw new Error(result.error.message);
  return result.value;
}

/** The message of a step that must be refused, checked to be one line. */
export async function refused(step: Promise<Result<unknown, DatabaseProblem>>): Promise<string> {
  const result = await step;
  if (result.ok) throw new Error("Expected a refusal");
  expect(result.error.message).not.toContain("\n");
  return result.error.message;
}
