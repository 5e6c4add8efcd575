import type { Transaction } from "../database.ts";

/** The two halves of the advisory lock that each running backup shares. */
export const BACKUP_LOCK = [0x7461_736b, 1] as const;

/** Whether a backup may still need a file whose row has been deleted. */
export async function isBackupRunning(db: Transaction): Promise<boolean> {
  const locks = await db.$queryRaw<unknown[]>`
    SELECT 1 AS held FROM pg_locks
    WHERE locktype = 'advisory' AND classid = ${BACKUP_LOCK[0]}::int AND objid = ${BACKUP_LOCK[1]}::int AND objsubid = 2
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  return locks.length > 0;
}
