import type { Scope } from "./scope.ts";

const memories = new WeakMap<Scope, Map<string, unknown>>();

/** A copy of `scope` in which `recall` reads each thing once, for work on many tasks. */
export function withMemory<Within extends Scope>(scope: Within): Within {
  const copy = { ...scope };
  memories.set(copy, new Map());
  return copy;
}

/** What `read` gives. Under `withMemory`, a later call with the same `key` gets the first answer. */
export function recall<T>(scope: Scope, key: string, read: () => Promise<T>): Promise<T> {
  const memory = memories.get(scope);
  if (!memory) return read();
  if (!memory.has(key)) memory.set(key, read());
  // A key names what is read, and so its type.
  return memory.get(key) as Promise<T>;
}
