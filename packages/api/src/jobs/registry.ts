import { resetMailJob } from "../accounts/password-reset.ts";
import { removeFilesJob } from "../attachments/remove-files.ts";
import { importJob, resumeImportsJob } from "../imports/import-job.ts";
import { removeUploadJob } from "../imports/uploads.ts";
import { inboxMailJob } from "../inbox/mail.ts";
import { inboxReader } from "../inbox/reader.ts";
import { remindJob } from "../inbox/remind.ts";
import { invitationMailJob } from "../invitations/mail.ts";
import { creditJob } from "../members/match-person.ts";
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
  jobs: [
    advanceJob,
    creditJob,
    deliverJob,
    importJob,
    inboxMailJob,
    invitationMailJob,
    midnightJob,
    remindJob,
    removeFilesJob,
    removeUploadJob,
    resetMailJob,
    resumeImportsJob,
    sweepJob,
    webhookUpkeepJob,
  ],
  readers: [inboxReader, scheduleReader, webhookReader],
};
