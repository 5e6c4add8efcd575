import { removeFilesJob } from "../attachments/remove-files.ts";
import { advanceJob, midnightJob, scheduleReader } from "../schedule/jobs.ts";
import { deliverJob } from "../webhooks/deliver.ts";
import { webhookReader } from "../webhooks/fan-out.ts";
import { webhookUpkeepJob } from "../webhooks/upkeep.ts";
import { sweepJob } from "../write/sweeper.ts";
import type { Job, Reader } from "./define.ts";

/** Everything that runs in the background. */
export interface Registry {
  jobs: readonly Job[];
  readers: readonly Reader[];
}

/** What a server runs. */
export const registry: Registry = {
  jobs: [advanceJob, deliverJob, midnightJob, removeFilesJob, sweepJob, webhookUpkeepJob],
  readers: [scheduleReader, webhookReader],
};
