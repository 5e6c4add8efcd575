import { sendAhead, Prisma } from "@taskloom/db";
import type { Scope } from "./scope.ts";
import { sql, type Sql } from "./sql.ts";

const held = new WeakMap<Scope, Sql[]>();

/** Runs an `INSERT` or `UPDATE` whose plan can be kept, or under `oneStatement`, holds it back. */
export async function store(scope: Scope, statement: Sql): Promise<void> {
  const parts = held.get(scope);
  if (parts) parts.push(statement);
  else await sendAhead(scope.db, statement);
}

/** Statements that go out together. */
interface OneStatement {
  /** What `store` is given under this is held back. */
  scope: Scope;
  send: () => Promise<void>;
}

/**
 * Gathers statements to send as one. The parts do not see each other's rows, so each must write a
 * table of its own. Foreign keys are checked at the end.
 */
export function oneStatement({ db, workspaceId }: Scope): OneStatement {
  const [scope, parts] = [{ db, workspaceId }, new Array<Sql>()];
  held.set(scope, parts);
  return {
    scope,
    async send() {
      const named = parts.map((part, index) => sql`${Prisma.raw(`part${index}`)} AS (${part})`);
      if (named.length > 0) await sendAhead(db, sql`WITH ${Prisma.join(named)} SELECT`);
    },
  };
}
