import type { Database } from "@taskloom/db";
import { LIMITS } from "@taskloom/shared";
import { defineJob, NoData } from "../jobs/define.ts";

const HOUR_MS = 3_600_000;

/** Deletes what has outlived its use: old idempotency keys, attempts, links, notifications and sessions. */
export async function sweep(db: Database, now: Date): Promise<void> {
  const oldestKey = new Date(now.getTime() - LIMITS.idempotencyDays * 24 * HOUR_MS);
  await db.command.deleteMany({ where: { createdAt: { lt: oldestKey } } });
  await db.attempt.deleteMany({ where: { expiresAt: { lt: now } } });
  await db.passwordReset.deleteMany({ where: { expiresAt: { lt: now } } });
  const oldestNews = new Date(now.getTime() - LIMITS.notificationDays * 24 * HOUR_MS);
  await db.notification.deleteMany({ where: { notifiedAt: { lt: oldestNews } } });
  await db.session.deleteMany({ where: { expiresAt: { lt: now } } });
}

/** Sweeps every hour. */
export const sweepJob = defineJob({
  name: "sweep",
  data: NoData,
  cron: "17 * * * *",
  run: (_, { db }) => sweep(db, new Date()),
});
