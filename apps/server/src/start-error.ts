import { err, ok, type Result } from "@taskloom/kit";

/** Something the user can mend, such as a busy port. Its message is one line saying how. */
export class StartError extends Error {
  override readonly name = "StartError";
}

/** Gives the value, or ends the start with the failure's message. */
export function orStop<T>(result: Result<T, { readonly message: string }>): T {
  if (!result.ok) throw new StartError(result.error.message);
  return result.value;
}

/** Gives a {@link StartError} as a failure. Anything else is a bug, and keeps its stack. */
export async function catchStartError<T>(start: Promise<T>): Promise<Result<T, string>> {
  try {
    return ok(await start);
  } catch (error) {
    if (error instanceof StartError) return err(error.message);
    throw error;
  }
}
