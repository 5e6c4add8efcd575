import { ok } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { refuse, type Outcome } from "../core/outcome.ts";
import { runOnce, type Command } from "./claim.ts";
import { tryTogether, type GroupOperation } from "./group-commit.ts";
import { commit, type Store, type Work } from "./work.ts";

/** One change to a workspace, from parsed input to its answer. */
export type Operation<Input, Output> = (work: Work, input: Input) => Promise<Outcome<Output>>;

export interface CommandOptions<Input, Output> {
  /** The answer as a repeated request gets it. It must drop any secret, since it is stored. */
  onRepeat?: (output: Output) => Output;
  /** The operation for many requests at once, which lets them share a transaction. */
  together?: GroupOperation<Input, Output>;
}

const KEY = new RegExp(`^[\\x20-\\x7e]{1,${LIMITS.idempotencyKey}}$`);

/** Runs a member's operation. With an idempotency key it runs once, however often it is sent. */
export async function runCommand<Input, Output extends object>(
  store: Store,
  command: Command<Input>,
  operation: Operation<Input, Output>,
  { onRepeat = (output) => output, together }: CommandOptions<Input, Output> = {},
): Promise<Outcome<Output>> {
  const { member, key, input, source } = command;
  if (key !== null && !KEY.test(key)) {
    return refuse(
      "invalid",
      `Idempotency-Key must be 1 to ${LIMITS.idempotencyKey} printable ASCII characters.`,
    );
  }
  const shared = together && (await tryTogether(store, command, together));
  if (shared) return ok(shared);

  return commit(store, { source, commandId: key }, ({ enter }) => {
    const work = enter(member.workspaceId, member);
    const run = (): Promise<Outcome<Output>> => operation(work, input);
    return key === null ? run() : runOnce(work, { ...command, key }, run, onRepeat);
  });
}
