import { refuse, type Outcome } from "../core/outcome.ts";
import type { Member } from "../members/access.ts";
import type { Operation } from "./command.ts";
import { commit, type Store } from "./work.ts";

/**
 * What an operation would answer now, with nothing changed. It is the real operation, so it makes
 * every check that only the database can, and there is no second validator to keep in step.
 */
export async function rehearse<Input, Output>(
  store: Store,
  member: Member,
  operation: Operation<Input, Output>,
  input: Input,
): Promise<Outcome<Output>> {
  let outcome: Outcome<Output> | undefined;
  const rolledBack = await commit<never>(store, { source: "assistant" }, async ({ enter }) => {
    outcome = await operation(enter(member.workspaceId, member), input);
    // Only a failure leaves nothing behind.
    return refuse("conflict", "This was a rehearsal.");
  });
  return outcome ?? rolledBack;
}
