import type { Result } from "@taskloom/kit";
import { failed, type Problem } from "./command.ts";

/** Whether a file operation failed only because there is no such file. */
export function isMissing(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "ENOENT";
}

/** Words the failure of a file operation. */
export function cannot(verb: string, file: string, error: unknown): Result<never, Problem> {
  // Node writes "EACCES: permission denied, open '/path'".
  const reason = error instanceof Error ? /^\w+: ([^,]+)/.exec(error.message)?.[1] : undefined;
  return failed(`Cannot ${verb} ${file}: ${reason ?? String(error)}.`);
}
