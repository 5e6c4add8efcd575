import { checkCount } from "../limits.ts";
import { onAbort, type Abortable } from "./abort.ts";

/** How much {@link pool} does at once. */
export interface PoolOptions extends Abortable {
  readonly concurrency: number;
}

/**
 * Maps `items` through `work`, a bounded number at a time, and gives the results in input order.
 * The first failure, or an abort, starts nothing more and aborts the signal given to running work.
 * The pool rejects only when that work has ended, so nothing of it outlives the call.
 */
export async function pool<Item, T>(
  items: Iterable<Item>,
  work: (item: Item, context: { index: number; signal: AbortSignal }) => PromiseLike<T> | T,
  options: PoolOptions,
): Promise<T[]> {
  checkCount("concurrency", options.concurrency);
  const all = [...items];
  const queue = all.entries();
  const results = new Array<T>(all.length);
  const controller = new AbortController();
  const { signal } = controller;
  // Kept apart from the signal's reason, which cannot hold a rejection with `undefined`.
  const failures: unknown[] = [];

  function fail(reason: unknown): void {
    failures.push(reason);
    controller.abort(reason);
  }

  async function drain(): Promise<void> {
    for (const [index, item] of queue) {
      if (signal.aborted) return;
      try {
        results[index] = await work(item, { index, signal });
      } catch (error) {
        fail(error);
      }
    }
  }

  const detach = onAbort(options.signal, fail);
  await Promise.all(Array.from({ length: Math.min(options.concurrency, all.length) }, drain));
  detach();
  if (signal.aborted) throw failures[0];
  return results;
}
