import { createEmitter, retry, withTimeout, type Emitter } from "@taskloom/kit";
import type { Failure } from "@taskloom/shared";
import { createStore, type StoreApi } from "zustand/vanilla";
import { failureOf, isRefusal } from "../../../api/failure.ts";
import { typedText, type Answer, type Command } from "./commands.ts";

const ANSWER_TIMEOUT_MS = 30_000;
const LONGEST_BACK_OFF_MS = 10_000;

/** A command that the server would not take, and why. */
export interface Refusal {
  command: Command;
  failure: Failure;
}

/** Plain JSON, so that it can be stored. */
interface OutboxState {
  /** Unconfirmed, in the order they were given. */
  commands: readonly Command[];
  /** Refusals of typed text, kept until the person lets go of it. */
  refusals: readonly Refusal[];
}

interface OutboxEvents {
  /** Comes just before the command leaves, so its answer can take its place in the same step. */
  answered: { command: Command; answer: Answer };
  refused: Refusal;
}

/** The commands that the server has yet to confirm. */
export interface Outbox {
  store: StoreApi<OutboxState>;
  on: Emitter<OutboxEvents>["on"];
  add: (command: Command) => void;
  /** Takes out a command that is known to be done without its answer. */
  settle: (command: Command) => void;
  dismiss: (refusal: Refusal) => void;
  /** Cuts a back-off short. */
  wake: () => void;
}

function isFinal(error: unknown): boolean {
  return isRefusal(error) && failureOf(error).code !== "rate_limited";
}

function askedDelay(error: unknown): number | undefined {
  const { retryAfter } = failureOf(error);
  return retryAfter === undefined ? undefined : Math.min(retryAfter * 1000, LONGEST_BACK_OFF_MS);
}

/** Sends commands one at a time, each until the server takes or refuses it. */
export function createOutbox(
  send: (command: Command, signal: AbortSignal) => Promise<Answer>,
): Outbox {
  const store = createStore<OutboxState>(() => ({ commands: [], refusals: [] }));
  const emitter = createEmitter<OutboxEvents>();
  let delivery: { command: Command; stop: AbortController; waiting: boolean } | undefined;

  function remove(command: Command, kept: Refusal[] = []): void {
    store.setState(({ commands, refusals }) => ({
      commands: commands.filter(({ id }) => id !== command.id),
      refusals: kept.length > 0 ? [...refusals, ...kept] : refusals,
    }));
  }

  async function deliver(command: Command): Promise<void> {
    const own = { command, stop: new AbortController(), waiting: false };
    const { signal } = own.stop;
    delivery = own;
    try {
      const answer = await retry(
        () => {
          own.waiting = false;
          return withTimeout((limit) => send(command, limit), ANSWER_TIMEOUT_MS);
        },
        {
          signal,
          attempts: Infinity,
          maxDelayMs: LONGEST_BACK_OFF_MS,
          shouldRetry: (error) => !isFinal(error),
          delayFor: askedDelay,
          onRetry: () => (own.waiting = true),
        },
      );
      if (signal.aborted) return;
      emitter.emit("answered", { command, answer });
      remove(command);
    } catch (error) {
      if (signal.aborted) return;
      const refusal = { command, failure: failureOf(error) };
      remove(command, typedText(command) === "" ? [] : [refusal]);
      emitter.emit("refused", refusal);
    }
  }

  function sendFirst(): void {
    const [first] = store.getState().commands;
    delivery?.stop.abort();
    delivery = undefined;
    if (first) void deliver(first);
  }

  // Sending follows the store, so commands that are put back into it go out like any others.
  store.subscribe(({ commands }) => {
    if (commands[0]?.id !== delivery?.command.id) sendFirst();
  });

  return {
    store,
    on: emitter.on,
    add: (command) => store.setState(({ commands }) => ({ commands: [...commands, command] })),
    settle: (command) => remove(command),
    dismiss: (refusal) =>
      store.setState(({ refusals }) => ({ refusals: refusals.filter((each) => each !== refusal) })),
    wake() {
      if (delivery?.waiting) sendFirst();
    },
  };
}
