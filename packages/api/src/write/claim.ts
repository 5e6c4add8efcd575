import { ok } from "@taskloom/kit";
import type { EventSource } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import type { Scope } from "../core/scope.ts";
import { digest } from "../core/secrets.ts";
import type { Member } from "../members/access.ts";

/** A member's request to change something. */
export interface Command<Input> {
  member: Member;
  name: string;
  /** Its idempotency key. */
  key: string | null;
  input: Input;
  source: EventSource;
}

/** Tells a repeated request from another one under the same key. */
export function fingerprintOf({ name, input }: Command<unknown>): string {
  return digest(JSON.stringify([name, input]));
}

/** Runs `operation` and keeps its answer under the command's key, or gives the answer kept there. */
export async function runOnce<Output extends object>(
  { db, workspaceId }: Scope,
  command: Command<unknown> & { key: string },
  operation: () => Promise<Outcome<Output>>,
  onRepeat: (output: Output) => Output,
): Promise<Outcome<Output>> {
  const id = { workspaceId, actorId: command.member.id, key: command.key };
  const fingerprint = fingerprintOf(command);
  // A second request with this key waits here until the first has committed or rolled back.
  const claim = await db.command.createMany({ data: { ...id, fingerprint }, skipDuplicates: true });

  if (claim.count === 0) {
    const first = await db.command.findUniqueOrThrow({ where: { workspaceId_actorId_key: id } });
    if (first.fingerprint !== fingerprint) {
      return refuse("conflict", "This Idempotency-Key was already used for another request.");
    }
    if (first.result === null) {
      return refuse("not_found", "What this request changed has since been deleted for good.");
    }
    // The same operation stored it, and the procedure's output schema checks it on the way out.
    return ok(first.result as Output);
  }

  const outcome = await operation();
  if (outcome.ok) {
    await db.command.updateMany({ where: id, data: { result: onRepeat(outcome.value) } });
  }
  return outcome;
}
