import { advanceJob, midnightJob, scheduleReader } from "../schedule/jobs.ts";
import { sweepJob } from "../write/sweeper.ts";
import type { Job, Reader } from "./define.ts";

/** Everything that runs in the background. */
export interface Registry {
  jobs: readonly Job[];
  readers: readonly Reader[];
}

/** What a server runs. */
export const registry: Registry = {
  jobs: [advanceJob, midnightJob, sweepJob],
  readers: [scheduleReader],
};
