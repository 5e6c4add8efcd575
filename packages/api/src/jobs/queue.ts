import type { Database } from "@taskloom/db";
import { groupBy } from "@taskloom/kit";
import type { PgBoss, QueueOptions } from "pg-boss";
import { OWN_KEY, type Job } from "./define.ts";

const HOUR = 3_600;
const HAND_OVER_BATCH = 1_000;

/** Sent with each job and not kept on its queue, so that a new version's policy applies at once. */
function optionsOf(job: Job): QueueOptions {
  return {
    retryLimit: job.retries,
    retryDelay: job.retryDelaySeconds,
    retryBackoff: true,
    retryDelayMax: 6 * HOUR,
    expireInSeconds: job.timeoutSeconds,
    heartbeatSeconds: job.heartbeatSeconds,
    deleteAfterSeconds: 24 * HOUR,
  };
}

/** Starts pg-boss, which keeps its own schema, with a queue for each job and its schedule. */
export async function openQueues(
  databaseUrl: string,
  jobs: readonly Job[],
  onError: (error: unknown) => void,
): Promise<PgBoss> {
  const { PgBoss } = await import("pg-boss");
  const boss = new PgBoss({
    connectionString: databaseUrl,
    application_name: "taskloom",
    max: 2,
    // The worker calls for supervision when there is a reason. The rest is not used, or is rare.
    supervise: false,
    monitorIntervalSeconds: 1,
    maintenanceIntervalSeconds: HOUR,
    queueCacheIntervalSeconds: HOUR,
    flowIntervalSeconds: HOUR,
    bamIntervalSeconds: HOUR,
    registerInstance: false,
    openTelemetry: { enabled: false },
  }).on("error", onError);

  try {
    await boss.start();
    const queues = new Set((await boss.getQueues()).map(({ name }) => name));
    for (const job of jobs) {
      if (!queues.has(job.name)) await boss.createQueue(job.name, { policy: "stately" });
      if (job.cron === undefined) continue;
      const options = { ...optionsOf(job), singletonKey: OWN_KEY };
      await boss.schedule(job.name, job.cron, {}, { ...options, missed: "once" });
    }
    for (const { name } of await boss.getSchedules()) {
      if (!jobs.some((job) => job.name === name && job.cron)) await boss.unschedule(name);
    }
    return boss;
  } catch (error) {
    await boss.stop({ graceful: false });
    throw error;
  }
}

interface Request {
  name: string;
  key: string;
  data: object;
  startAt: Date;
}

/** Moves requests into their queues, in one transaction. Says whether more may be left. */
export async function handOver(db: Database, boss: PgBoss, jobs: readonly Job[]): Promise<boolean> {
  // A request that only a newer server knows is left to that server.
  const names = jobs.map(({ name }) => name);
  if (!(await db.jobRequest.findFirst({ where: { name: { in: names } }, select: { id: true } }))) {
    return false;
  }
  const { fromPrisma } = await import("pg-boss");

  return db.$transaction(async (tx) => {
    const requests = await tx.$queryRaw<Request[]>`
      WITH taken AS (
        DELETE FROM job_request WHERE id IN (
          SELECT id FROM job_request WHERE name = ANY(${names})
          ORDER BY id LIMIT ${HAND_OVER_BATCH} FOR UPDATE SKIP LOCKED
        ) RETURNING *
      )
      SELECT name, key, data, start_at AS "startAt" FROM taken ORDER BY id`;
    const byName = groupBy(requests, ({ name }) => name);
    for (const job of jobs) {
      const rows = byName[job.name]?.map(({ key, data, startAt }) => ({
        ...optionsOf(job),
        data,
        singletonKey: key,
        startAfter: startAt,
      }));
      if (rows) await boss.insert(job.name, rows, { db: fromPrisma(tx) });
    }
    // pg-boss drops a job whose key is already waiting, even if that one is due much later.
    await tx.$executeRaw`
      UPDATE pgboss.job SET start_after = asked.at
      FROM (
        SELECT name, key, min("startAt") AS at
        FROM jsonb_to_recordset(${JSON.stringify(requests)}::jsonb)
          AS request(name text, key text, "startAt" timestamptz)
        GROUP BY name, key
      ) asked
      WHERE job.name = asked.name AND job.singleton_key = asked.key AND job.policy = 'stately'
        AND job.state = 'created' AND job.start_after > asked.at`;
    return requests.length === HAND_OVER_BATCH;
  });
}

/** What one queue needs from a worker. */
interface QueueState {
  name: string;
  hasDue: boolean;
  /** Whether a job's server has gone silent in the middle of it. */
  hasOrphan: boolean;
  /** Milliseconds until either may become true. */
  changesIn: number | null;
}

/** Looks at every queue in one query, where pg-boss's own workers would each poll their own. */
export function surveyQueues(db: Database, ownIds: string[]): Promise<QueueState[]> {
  return db.$queryRaw`
    SELECT name, bool_or(waits AND at <= now()) AS "hasDue",
      bool_or(NOT waits AND at <= now()) AS "hasOrphan",
      ceil(1000 * extract(epoch FROM min(at) FILTER (WHERE at > now()) - now()))::float8 AS "changesIn"
    FROM (
      SELECT name, state < 'active' AS waits,
        CASE WHEN state < 'active' THEN start_after
          ELSE heartbeat_on + make_interval(secs => heartbeat_seconds) END AS at
      FROM pgboss.job WHERE state <= 'active' AND id <> ALL(${ownIds}::uuid[])
    ) job GROUP BY name`;
}
