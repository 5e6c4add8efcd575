import { queryPrepared, Prisma } from "@taskloom/db";
import type { Scope } from "./scope.ts";
import { sql, type Sql } from "./sql.ts";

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

/** Things that `recall` would read one by one, each under the key `${kind} ${name}`. */
export interface Lookup {
  kind: string;
  names: readonly string[];
  /** Selects the `name` and the `json` text of each that it finds among `names`, a `text[]`. */
  select: (names: Sql) => Sql;
  /** What `recall` is to give. */
  parse: (json: string) => unknown;
}

/** Has `scope` remember what `lookups` find, in one statement. The rest is left to `recall`. */
export async function readAhead(scope: Scope, lookups: readonly Lookup[]): Promise<void> {
  const memory = memories.get(scope);
  if (!memory) return;
  const parts = lookups.flatMap(({ kind, names, select }) => {
    const unknown = [...new Set(names)].filter((name) => !memory.has(`${kind} ${name}`));
    if (unknown.length === 0) return [];
    // The subquery hides how many names there are, or PostgreSQL would plan again for each number.
    const found = select(sql`ARRAY(SELECT unnest(${unknown}::text[]))`);
    return sql`SELECT ${kind}::text AS kind, name, json FROM (${found}) found`;
  });
  if (parts.length === 0) return;
  const rows = await queryPrepared<Record<"kind" | "name" | "json", string>[]>(
    scope.db,
    Prisma.join(parts, " UNION ALL "),
  );
  for (const { kind, name, json } of rows) {
    const value = lookups.find((lookup) => lookup.kind === kind)?.parse(json);
    memory.set(`${kind} ${name}`, Promise.resolve(value));
  }
}
