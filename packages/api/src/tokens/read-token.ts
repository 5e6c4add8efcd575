import { setImmediate } from "node:timers/promises";
import { queryPrepared, type ApiTokenRow, type Database } from "@taskloom/db";
import { createGatherer } from "../core/gather.ts";
import { sql } from "../core/sql.ts";
import type { MemberRow } from "../members/present.ts";

/** A token whose owner is still a member. */
export type ValidToken = Pick<ApiTokenRow, "id" | "hash" | "readOnly" | "lastUsedAt"> & {
  person: MemberRow;
};

const gatherers = new WeakMap<
  Database,
  ReturnType<typeof createGatherer<string, ValidToken | undefined>>
>();

/**
 * The token with this hash. Requests that come while a look-up is under way share the next one, so
 * each answer is read after its request came, and a revoked token never passes.
 */
export async function readToken(db: Database, hash: string): Promise<ValidToken | undefined> {
  const gather =
    gatherers.get(db) ??
    createGatherer((hashes) => readAll(db, hashes), { most: 200, patienceMs: 50 });
  gatherers.set(db, gather);
  // Requests that arrived together are all read by then.
  await setImmediate();
  return gather("tokens", hash);
}

async function readAll(db: Database, hashes: string[]): Promise<(ValidToken | undefined)[]> {
  const tokens = await queryPrepared<ValidToken[]>(
    db,
    sql`
    SELECT t.id, t.hash, t.read_only AS "readOnly", t.last_used_at AS "lastUsedAt",
      json_build_object('workspaceId', p.workspace_id, 'id', p.id, 'email', p.email, 'role', p.role) AS person
    FROM api_token t JOIN person p ON p.workspace_id = t.workspace_id AND p.id = t.person_id
    WHERE t.hash = ANY(ARRAY(SELECT unnest(${[...new Set(hashes)]}::text[]))) AND p.role IS NOT NULL`,
  );
  const byHash = new Map(tokens.map((token) => [token.hash, token]));
  return hashes.map((hash) => byHash.get(hash));
}
