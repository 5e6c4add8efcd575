import type { Result } from "@taskloom/kit";
import { failed, type Problem } from "./command.ts";

/** Whether a file operation failed with this code. `ENOENT` is a missing file. */
export function hasCode(error: unknown, code: "ENOENT" | "EPIPE"): boolean {
  return error instanceof Error && "code" in error && error.code === code;
}

/** Words the failure of a file operation. */
export function cannot(verb: string, file: string, error: unknown): Result<never, Problem> {
  // Node writes "EACCES: permission denied, open '/path'".
  const reason = error instanceof Error ? /^\w+: ([^,]+)/.exec(error.message)?.[1] : undefined;
  return failed(`Cannot ${verb} ${file}: ${reason ?? String(error)}.`);
}
