import { createEmitter, retry, withTimeout, type Emitter } from "@taskloom/kit";
import { failure, type Failure } from "@taskloom/shared";
import { createStore, type StoreApi } from "zustand/vanilla";
import { failureOf, isRefusal } from "../../../api/failure.ts";
import { translate } from "../../../i18n/translate.ts";
import { typedText, type Answer, type Command } from "./commands.ts";
import type { Journal } from "./journal.ts";
import { sameItems } from "./same-items.ts";

const ANSWER_TIMEOUT_MS = 30_000;
const LONGEST_BACK_OFF_MS = 10_000;
/** The server knows a repeated command for 30 days. After that it might apply one twice. */
const LONGEST_WAIT_MS = 28 * 24 * 60 * 60 * 1000;
/** For this long, whoever gave a command is taken to be there to see a passing message about it. */
const ATTENTION_MS = 30_000;

/** A command that the server would not take, and why. */
export interface Refusal {
  command: Command;
  failure: Failure;
}

/** The journal as this tab last read it. */
interface OutboxState {
  /** Unconfirmed, in the order they were given. */
  commands: readonly Command[];
  /** Refusals of typed text or of what had waited, kept until the person lets go of them. */
  refusals: readonly Refusal[];
}

interface OutboxEvents {
  /** Comes just before the command leaves, so its answer can take its place in the same step. */
  answered: { command: Command; answer: Answer };
  refused: Refusal;
  /** The session has ended, or is someone else's. The command waits for its author. */
  held: Command;
}

/** The commands that the server has yet to confirm. */
export interface Outbox {
  store: StoreApi<OutboxState>;
  on: Emitter<OutboxEvents>["on"];
  add: (command: Command) => void;
  /** Takes out a command that is known to be done without its answer. */
  settle: (command: Command) => void;
  dismiss: (refusal: Refusal) => void;
  /** Takes in what other tabs have added, sent or let go of. */
  refresh: () => void;
  /** Cuts a back-off short. */
  wake: () => void;
}

function isFinal(error: unknown): boolean {
  const { code } = failureOf(error);
  return isRefusal(error) && code !== "rate_limited" && code !== "unauthorized";
}

function askedDelay(error: unknown): number | undefined {
  const { retryAfter } = failureOf(error);
  return retryAfter === undefined ? undefined : Math.min(retryAfter * 1000, LONGEST_BACK_OFF_MS);
}

function ageOf({ at }: Command): number {
  return Date.now() - Date.parse(at);
}

/**
 * Sends commands one at a time, each until the server takes or refuses it. Tabs that share a journal
 * may all send its first command, which the idempotency key makes harmless. So none waits for
 * another, and none needs a lock, which a plain-HTTP address would not have.
 */
export function createOutbox(
  send: (command: Command, signal: AbortSignal) => Promise<Answer>,
  journal: Journal,
): Outbox {
  const store = createStore<OutboxState>(() => ({ commands: [], refusals: [] }));
  const emitter = createEmitter<OutboxEvents>();
  const givenHere = new WeakSet<Command>();
  let delivery: { command: Command; stop: AbortController; waiting: boolean } | undefined;

  function refresh(): void {
    const before = store.getState();
    const entries = journal.read();
    const commands = entries.filter((entry) => !entry.failure).map(({ command }) => command);
    const refusals = entries.filter((entry): entry is typeof entry & Refusal => !!entry.failure);
    if (sameItems(before.commands, commands) && sameItems(before.refusals, refusals)) return;
    store.setState({ commands, refusals });
    if (store.getState().commands[0]?.id !== delivery?.command.id) sendFirst();
    for (const refusal of refusals) {
      const isNews = before.commands.some(({ id }) => id === refusal.command.id);
      if (isNews) emitter.emit("refused", refusal);
    }
  }

  function remove({ id }: Command): void {
    journal.remove(id);
    refresh();
  }

  function refuse(command: Command, reason: Failure): void {
    const entry = journal.read().find((each) => each.command.id === command.id);
    const isWatched = givenHere.has(command) && ageOf(command) < ATTENTION_MS;
    if (entry && isWatched && typedText(command) === "") {
      remove(command);
      emitter.emit("refused", { command, failure: reason });
      return;
    }
    if (entry) journal.write({ ...entry, failure: reason });
    refresh();
  }

  async function deliver(command: Command): Promise<void> {
    const own = { command, stop: new AbortController(), waiting: false };
    const { signal } = own.stop;
    delivery = own;

    async function sendOnce(): Promise<Answer | undefined> {
      own.waiting = false;
      // During the wait, another tab may have had it refused and gone on to the next.
      refresh();
      signal.throwIfAborted();
      if (ageOf(command) > LONGEST_WAIT_MS) return undefined;
      return withTimeout((limit) => send(command, limit), ANSWER_TIMEOUT_MS);
    }

    try {
      const answer = await retry(sendOnce, {
        signal,
        attempts: Infinity,
        maxDelayMs: LONGEST_BACK_OFF_MS,
        shouldRetry: (error) => !isFinal(error),
        delayFor: askedDelay,
        onRetry({ error }) {
          own.waiting = true;
          if (failureOf(error).code === "unauthorized") emitter.emit("held", command);
        },
      });
      if (signal.aborted) return;
      if (!answer) {
        refuse(command, failure("conflict", translate("sync.tooOld")));
        return;
      }
      emitter.emit("answered", { command, answer });
      remove(command);
    } catch (error) {
      if (!signal.aborted) refuse(command, failureOf(error));
    }
  }

  function sendFirst(): void {
    const [first] = store.getState().commands;
    delivery?.stop.abort();
    delivery = undefined;
    if (first) void deliver(first);
  }

  refresh();
  return {
    store,
    on: emitter.on,
    add(command) {
      givenHere.add(command);
      journal.write({ place: (journal.read().at(-1)?.place ?? 0) + 1, command });
      refresh();
    },
    settle: remove,
    dismiss: ({ command }) => remove(command),
    refresh,
    wake() {
      if (delivery?.waiting) sendFirst();
    },
  };
}
