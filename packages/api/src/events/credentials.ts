import type { Database } from "@taskloom/db";
import { createLruCache } from "@taskloom/kit";

/** The session or token that a stream came with. */
export interface Credential {
  workspaceId: string;
  credentialId: string;
}

/** A stream's hold on its credential. The signal aborts when the credential is no longer good. */
export interface Watch extends Disposable {
  readonly signal: AbortSignal;
}

/** The credentials of all of this server's open streams. */
interface Credentials {
  watch: (credential: Credential) => Watch;
  /** Ends the watches of a session or token that has been deleted. */
  revoke: (id: string) => void;
  /** Finds, in one query, those that have expired or whose deletion went unheard. */
  sweep: () => Promise<void>;
  count: () => number;
}

/** Keeps streams from outliving their credentials, with no reading for each stream. */
export function createCredentials(db: Database): Credentials {
  const watched = new Map<string, { workspaceId: string; ends: Set<AbortController> }>();
  // A stream may be admitted just before a deletion, and start to watch just after it is heard of.
  const revoked = createLruCache<string, true>({ max: 1_000 });

  function revoke(id: string): void {
    revoked.set(id, true);
    for (const end of watched.get(id)?.ends ?? []) end.abort();
  }

  return {
    revoke,

    watch({ workspaceId, credentialId: id }) {
      const end = new AbortController();
      const entry = watched.get(id) ?? { workspaceId, ends: new Set() };
      watched.set(id, entry);
      entry.ends.add(end);
      if (revoked.has(id)) end.abort();
      return {
        signal: end.signal,
        [Symbol.dispose]() {
          if (entry.ends.delete(end) && entry.ends.size === 0) watched.delete(id);
        },
      };
    },

    async sweep() {
      if (watched.size === 0) return;
      const workspaceIds = Array.from(watched.values(), ({ workspaceId }) => workspaceId);
      const gone = await db.$queryRaw<{ id: string }[]>`
        SELECT held.id
        FROM unnest(${[...watched.keys()]}::uuid[], ${workspaceIds}::uuid[]) AS held(id, workspace_id)
        WHERE NOT EXISTS (SELECT FROM session s WHERE s.id = held.id AND s.expires_at > now())
          AND NOT EXISTS (
            SELECT FROM api_token t WHERE t.workspace_id = held.workspace_id AND t.id = held.id
          )`;
      for (const { id } of gone) revoke(id);
    },

    count: () => [...watched.values()].reduce((sum, { ends }) => sum + ends.size, 0),
  };
}
