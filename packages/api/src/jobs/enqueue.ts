import type { Transaction } from "@taskloom/db";
import { newId } from "@taskloom/shared";
import type * as z from "zod";
import type { Job } from "./define.ts";

/** Where servers hear that a job has been asked for. */
export const JOBS_CHANNEL = "taskloom_jobs";

interface EnqueueOptions {
  /** It does not run before this. */
  startAt?: Date;
  /**
   * Jobs of one name and key run one at a time, and only one waits: asking again leaves that one
   * its data, and gives it the earlier of the two times.
   */
  key?: string;
}

/**
 * Asks for a job, if and only if `db`'s transaction commits. The request goes to a table of our
 * own, so it needs no pg-boss in this process, nor one that has finished starting.
 */
export async function enqueue<Data extends z.ZodObject>(
  db: Transaction,
  job: Pick<Job<Data>, "name" | "data">,
  data: z.input<Data>,
  { startAt, key = newId() }: EnqueueOptions = {},
): Promise<void> {
  await db.$executeRaw`
    WITH request AS (
      INSERT INTO job_request (name, key, data, start_at)
      VALUES (${job.name}, ${key}, ${JSON.stringify(data)}::jsonb,
        coalesce(${startAt ?? null}::timestamptz, date_trunc('milliseconds', now())))
    )
    SELECT pg_notify(${JOBS_CHANNEL}, '')`;
}
