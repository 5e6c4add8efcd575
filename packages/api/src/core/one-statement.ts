import { sendAhead, Prisma } from "@taskloom/db";
import type { Scope } from "./scope.ts";
import { sql, type Sql } from "./sql.ts";

const held = new WeakMap<Scope, Sql[]>();

/** Runs an `INSERT` or `UPDATE` whose plan can be kept, or under `asOneStatement`, holds it back. */
export async function store(scope: Scope, statement: Sql): Promise<void> {
  const parts = held.get(scope);
  if (parts) parts.push(statement);
  else await sendAhead(scope.db, statement);
}

/**
 * Sends all that `steps` gives to `store` in one round trip. The parts do not see each other's
 * rows, so each must write a table of its own. Foreign keys are checked at the end.
 */
export async function asOneStatement(
  { db, workspaceId }: Scope,
  steps: (scope: Scope) => Promise<void>,
): Promise<void> {
  const [scope, parts] = [{ db, workspaceId }, new Array<Sql>()];
  held.set(scope, parts);
  await steps(scope);
  if (parts.length === 0) return;
  const named = parts.map((part, index) => sql`${Prisma.raw(`part${index}`)} AS (${part})`);
  await sendAhead(db, sql`WITH ${Prisma.join(named)} SELECT`);
}
