import { createChannel } from "@taskloom/db";
import { attemptAsync, withTimeout } from "@taskloom/kit";
import type { PgBoss, JobWithMetadata as Claim } from "pg-boss";
import { OWN_KEY, type Job, type JobServices } from "./define.ts";
import { enqueue, JOBS_CHANNEL } from "./enqueue.ts";
import { POLL_MS, startLoop } from "./loop.ts";
import { handOver, openQueues, surveyQueues } from "./queue.ts";

const HEARTBEAT_MS = 2_500;
const UPKEEP_MS = 3_600_000;
/** pg-boss looks for a queue's orphans once a second at most. */
const ORPHAN_MS = 1_100;
/** How long a stop waits for a job to notice its signal. */
const STOP_MS = 2_000;

interface WorkerOptions {
  databaseUrl: string;
  signal: AbortSignal;
  onError: (error: unknown) => void;
}

/** Runs one claimed job, keeps the claim alive meanwhile, and settles it. */
async function runClaim(
  { boss, job, claim }: { boss: PgBoss; job: Job; claim: Claim<Record<string, unknown>> },
  services: JobServices,
  { signal: stopping, onError }: WorkerOptions,
): Promise<void> {
  const lost = new AbortController();
  const heartbeat = setInterval(() => {
    boss.touch(job.name, claim).then(({ affected }) => {
      if (affected === 0) lost.abort(new Error("Another server has taken the job over"));
    }, onError);
  }, HEARTBEAT_MS);

  const isLastAttempt = claim.retryCount >= claim.retryLimit;
  let running: Promise<void> | undefined;
  const result = await attemptAsync(() =>
    withTimeout(
      (signal) => (running = job.run(claim.data, { ...services, signal, isLastAttempt })),
      job.timeoutSeconds * 1000,
      { signal: AbortSignal.any([stopping, lost.signal]) },
    ),
  );
  clearInterval(heartbeat);
  if (!result.ok) {
    await attemptAsync(() => withTimeout(Promise.resolve(running), STOP_MS));
    if (!stopping.aborted) {
      onError(new Error(`The job "${job.name}" failed`, { cause: result.error }));
      await boss.fail(job.name, claim);
      return;
    }
    // A stop is not the job's fault, so it costs no attempt.
    await enqueue(services.db, job, claim.data, { key: claim.singletonKey ?? OWN_KEY });
  }
  await boss.deleteJob(job.name, claim);
}

/** Runs jobs as they fall due, until the signal aborts. */
export async function runWorker(
  services: JobServices,
  jobs: readonly Job[],
  options: WorkerOptions,
): Promise<void> {
  const { databaseUrl, signal, onError } = options;
  const { db } = services;
  const running = new Map<string, { job: Job; ended: Promise<void> }>();
  const opened: { boss?: PgBoss } = {};
  let upkeepAt = Date.now() + UPKEEP_MS;

  async function open(): Promise<PgBoss> {
    for (const job of jobs) if (job.atStart) await enqueue(db, job, {}, { key: OWN_KEY });
    return openQueues(databaseUrl, jobs, onError);
  }

  async function claimDue(boss: PgBoss, job: Job): Promise<void> {
    const busy = [...running.values()].filter((run) => run.job === job).length;
    if (busy >= job.concurrency || signal.aborted) return;
    const claims = await boss.fetch<Record<string, unknown>>(job.name, {
      batchSize: job.concurrency - busy,
      includeMetadata: true,
    });
    for (const claim of claims) {
      const ended = runClaim({ boss, job, claim }, services, options)
        .catch(onError)
        .finally(() => {
          running.delete(claim.id);
          loop.wake();
        });
      running.set(claim.id, { job, ended });
    }
  }

  async function pass(): Promise<number> {
    // In a pass, so that a start that fails is tried again.
    const boss = (opened.boss ??= await open());
    let pause = (await handOver(db, boss, jobs)) ? 0 : POLL_MS;
    for (const queue of await surveyQueues(db, [...running.keys()])) {
      const job = jobs.find(({ name }) => name === queue.name);
      if (!job) continue;
      if (queue.hasOrphan) await boss.supervise(job.name, { reindex: false });
      if (queue.hasDue) await claimDue(boss, job);
      pause = Math.min(pause, queue.changesIn ?? pause, queue.hasOrphan ? ORPHAN_MS : pause);
    }
    if (Date.now() > upkeepAt) {
      upkeepAt = Date.now() + UPKEEP_MS;
      await boss.supervise();
    }
    return pause;
  }

  const loop = startLoop(pass, { signal, onError });
  const channel = createChannel(databaseUrl, JOBS_CHANNEL, {
    onMessage: loop.wake,
    onReconnect: loop.wake,
    onError,
  });
  await loop.ended;
  await channel[Symbol.asyncDispose]();
  await Promise.all([...running.values()].map(({ ended }) => ended));
  await opened.boss?.stop({ graceful: false });
}
