import type { Scope } from "./scope.ts";

const memories = new WeakMap<Scope, Map<string, unknown>>();

/**
 * A copy of `scope` in which `recall` reads each thing once, for work on many tasks. It has the
 * memory of `sharing`, if that has one.
 */
export function withMemory<Within extends Scope>(scope: Within, sharing: Scope = scope): Within {
  const copy = { ...scope };
  memories.set(copy, memories.get(sharing) ?? new Map<string, unknown>());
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

/**
 * Reads at once what many calls of `recall` would read one by one, under the key `${kind} ${name}`.
 * What `read` does not find is left to them.
 */
export async function readAhead<T>(
  scope: Scope,
  kind: string,
  names: readonly string[],
  read: (names: string[]) => Promise<[name: string, value: T][]>,
): Promise<void> {
  const memory = memories.get(scope);
  const unknown = [...new Set(names)].filter((name) => !memory?.has(`${kind} ${name}`));
  if (!memory || unknown.length === 0) return;
  for (const [name, value] of await read(unknown)) {
    memory.set(`${kind} ${name}`, Promise.resolve(value));
  }
}
