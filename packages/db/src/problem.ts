import { err, ok, type Result } from "@taskloom/kit";

/** Why the database cannot be used, as one plain line that says what to do. */
export interface DatabaseProblem {
  readonly message: string;
}

/** Ends start-up with a message that is ready to be shown. */
export class Refusal extends Error {}

/** Runs a start-up step. A refusal keeps its words; `explain` words any other failure. */
export async function reportProblem<T>(
  step: () => Promise<T>,
  explain: (error: unknown) => string,
): Promise<Result<T, DatabaseProblem>> {
  try {
    return ok(await step());
  } catch (error) {
    const message = error instanceof Refusal ? error.message : explain(error);
    return err({ message: message.replace(/\s*\n\s*/g, " ") });
  }
}

/** The code of a system or PostgreSQL error, such as `ENOENT` or `28P01`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string"
    ? error.code
    : undefined;
}

/** An error's own words. Node leaves them empty when several addresses of one host all fail. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message || (codeOf(error) ?? error.name) : String(error);
}
