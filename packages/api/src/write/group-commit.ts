import { sendAhead, isOutage, type Database } from "@taskloom/db";
import { assertDefined, attemptAsync } from "@taskloom/kit";
import { createGatherer } from "../core/gather.ts";
import { refuse, type Outcome } from "../core/outcome.ts";
import { withMemory } from "../core/recall.ts";
import { sql } from "../core/sql.ts";
import { claimEach, isAnyClaimed, type Command } from "./claim.ts";
import { commit, type Store, type Work } from "./work.ts";

/** One request among those that an operation carries out together. */
export interface Call<Input, In = Work> {
  work: In;
  input: Input;
}

/** Carries out all the calls, with the results of doing so one after another, or else refuses. */
export type GroupOperation<Input, Output> = (
  calls: readonly Call<Input>[],
) => Promise<Outcome<Output[]>>;

interface Entry {
  store: Store;
  command: Command<unknown>;
  operation: GroupOperation<unknown, object>;
}

const gatherers = new WeakMap<Database, ReturnType<typeof createGatherer<Entry, object>>>();

/**
 * Tries a command in one transaction with the others of its kind that are waiting in its workspace.
 * They share its statements, its turn at the `seq` counter and its wait for the disk.
 *
 * If any of them is refused, repeats a key or meets a long lock, nothing is stored and all get
 * `undefined`. Each then runs alone, so that no request's answer depends on its neighbours.
 */
export function tryTogether<Input, Output extends object>(
  store: Store,
  command: Command<Input>,
  operation: GroupOperation<Input, Output>,
): Promise<Output | undefined> {
  // With two groups abreast, one is checked here while the other is being stored.
  const gather =
    gatherers.get(store.db) ?? createGatherer(runGroup, { most: 64, patienceMs: 50, abreast: 2 });
  gatherers.set(store.db, gather);
  // A lane holds commands of one name, and so of one input and one output.
  const entry = { store, command, operation } as Entry;
  return gather(`${command.member.workspaceId} ${command.name}`, entry) as Promise<
    Output | undefined
  >;
}

async function runGroup(entries: Entry[]): Promise<object[] | undefined> {
  const [first] = entries;
  assertDefined(first, "A run has at least one item");
  const commands = entries.map(({ command }) => command);

  const tried = await attemptAsync(() =>
    commit(first.store, first.command, async ({ db, enter }) => {
      // A plan is kept, so one made while a table is small must not count on its staying so.
      await sendAhead(
        db,
        sql`
        SELECT set_config('lock_timeout', '1s', true), set_config('enable_seqscan', 'off', true)`,
      );
      const scope = withMemory({ db, workspaceId: first.command.member.workspaceId });
      const calls = commands.map(({ member, source, key, input }) => ({
        work: withMemory(enter(member.workspaceId, member, { source, commandId: key }), scope),
        input,
      }));
      const [isRepeat, outcome] = await Promise.all([
        isAnyClaimed(scope, commands),
        first.operation(calls),
      ]);
      if (isRepeat) return refuse("conflict", "A key was used before.");
      if (outcome.ok) await claimEach(scope, commands, outcome.value);
      return outcome;
    }),
  );
  if (tried.ok) return tried.value.ok ? tried.value.value : undefined;
  // The commit may have got through, so running the commands again could double them.
  if (isOutage(tried.error)) throw tried.error;
  return undefined;
}
