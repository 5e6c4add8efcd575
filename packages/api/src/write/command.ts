import { ok } from "@taskloom/kit";
import { LIMITS, type EventSource } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { digest } from "../core/secrets.ts";
import type { Member } from "../members/access.ts";
import { commit, type Store, type Work } from "./work.ts";

/** One change to a workspace, from parsed input to its answer. */
export type Operation<Input, Output> = (work: Work, input: Input) => Promise<Outcome<Output>>;

export interface CommandOptions<Output> {
  /** The answer as a repeated request gets it. It must drop any secret, since it is stored. */
  onRepeat?: (output: Output) => Output;
}

interface Command<Input> {
  member: Member;
  name: string;
  key: string | null;
  input: Input;
  /** The way in, if it is neither a screen nor plain REST. */
  source?: EventSource | undefined;
}

const KEY = new RegExp(`^[\\x20-\\x7e]{1,${LIMITS.idempotencyKey}}$`);

/** Runs a member's operation. With an idempotency key it runs once, however often it is sent. */
export async function runCommand<Input, Output extends object>(
  store: Store,
  { member, name, key, input, source = member.via === "token" ? "api" : "web" }: Command<Input>,
  operation: Operation<Input, Output>,
  { onRepeat = (output) => output }: CommandOptions<Output> = {},
): Promise<Outcome<Output>> {
  if (key !== null && !KEY.test(key)) {
    return refuse(
      "invalid",
      `Idempotency-Key must be 1 to ${LIMITS.idempotencyKey} printable ASCII characters.`,
    );
  }

  return commit(store, { source, commandId: key ?? undefined }, async ({ db, enter }) => {
    const work = enter(member.workspaceId, member);
    if (key === null) return operation(work, input);

    const id = { workspaceId: member.workspaceId, actorId: member.id, key };
    const where = { workspaceId_actorId_key: id };
    const fingerprint = digest(JSON.stringify([name, input]));
    // A second request with this key waits here until the first has committed or rolled back.
    const claim = await db.command.createMany({
      data: { ...id, fingerprint },
      skipDuplicates: true,
    });

    if (claim.count === 0) {
      const first = await db.command.findUniqueOrThrow({ where });
      if (first.fingerprint !== fingerprint) {
        return refuse("conflict", "This Idempotency-Key was already used for another request.");
      }
      if (first.result === null) {
        return refuse("not_found", "What this request changed has since been deleted for good.");
      }
      // The same operation stored it, and the procedure's output schema checks it on the way out.
      return ok(first.result as Output);
    }

    const outcome = await operation(work, input);
    if (outcome.ok)
      await db.command.updateMany({ where: id, data: { result: onRepeat(outcome.value) } });
    return outcome;
  });
}
