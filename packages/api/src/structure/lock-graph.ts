import type { Scope } from "../core/scope.ts";
import { sql } from "../core/sql.ts";

/**
 * Has the changes to a workspace's parents and links take turns until the commit. Row locks
 * cannot keep loops out: A→B and C→D share no task, and close a loop where B→C and D→A exist.
 * Take it before any task's lock. A new task can close no loop, so makers of those share it.
 */
export async function lockGraph(
  { db, workspaceId }: Scope,
  { shared = false } = {},
): Promise<void> {
  const lock = shared ? sql`pg_advisory_xact_lock_shared` : sql`pg_advisory_xact_lock`;
  await db.$executeRaw`SELECT ${lock}(hashtextextended(${`task graph ${workspaceId}`}, 0))`;
}
