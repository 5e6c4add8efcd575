import { expect, vi } from "vitest";
import { findLags } from "../src/jobs/readers.ts";
import { registry } from "../src/jobs/registry.ts";
import type { Api } from "./api.ts";

/** Waits for a check that background work will make true. */
export const eventually = (check) => vi.waitFor(check, { timeout: 45_000, interval: 25 });

/** Waits until readers have read everything, and no job is due or running. Needs `jobs: true`. */
export async function jobsSettled(api: Api, readers = registry.readers) {
  // Members are added as `taskloom admin` adds them, which readers notice only at their next poll.
  for (const { workspaceId } of await findLags(api.db, readers)) api.feed.announce(workspaceId);
  const head = () => api.db.eventLog.aggregate({ _sum: { seq: true } });
  await eventually(async () => {
    const before = await head();
    expect(await findLags(api.db, readers)).toEqual([]);
    expect(
      await api.db.$queryRaw`
        SELECT name FROM job_request UNION ALL
        SELECT name FROM pgboss.job WHERE state <= 'active' AND start_after <= now()`,
    ).toEqual([]);
    // A job that ended between the two checks may have given the readers more to do.
    expect(await head()).toEqual(before);
  });
}

/** Runs a job here and now, with no queue, so it needs no `jobs: true`. */
export function runJob(api: Api, job, data = {}) {
  const signal = new AbortController().signal;
  return job.run(data, { ...api.services, signal, isLastAttempt: false });
}

/** One of the jobs that a server runs. */
export const jobNamed = (name: string) => registry.jobs.find((job) => job.name === name);
