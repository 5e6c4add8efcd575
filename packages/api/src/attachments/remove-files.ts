import { isBackupRunning } from "@taskloom/db";
import { WorkspaceId } from "@taskloom/shared";
import * as z from "zod";
import type { Scope } from "../core/scope.ts";
import { defineJob } from "../jobs/define.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { fileKey } from "./present.ts";

const FILES_PER_JOB = 500;
const AFTER_BACKUP_MS = 300_000;

/** Removes the files of those `ids` that are no attachment's. The store has no transactions. */
export const removeFilesJob = defineJob({
  name: "attachments.remove-files",
  data: z.object({ workspaceId: WorkspaceId, ids: z.array(z.uuid()) }),
  // Enough to outlast a store that is away for a day.
  retries: 12,
  retryDelaySeconds: 30,
  async run({ workspaceId, ids }, { db, files, signal }): Promise<void> {
    const kept = await db.attachment.findMany({
      where: { workspaceId, id: { in: ids } },
      select: { id: true },
    });
    // Asked after the rows were read: a backup that starts later does not have them either.
    if (await isBackupRunning(db)) {
      const startAt = new Date(Date.now() + AFTER_BACKUP_MS);
      return discardFiles({ db, workspaceId }, ids, { startAt });
    }
    for (const id of ids) {
      signal.throwIfAborted();
      if (!kept.some((row) => row.id === id)) await files.remove(fileKey(workspaceId, id));
    }
  },
});

/** Has the files of `ids` removed, unless they belong to attachments when that time comes. */
export async function discardFiles(
  { db, workspaceId }: Scope,
  ids: string[],
  options?: { startAt: Date },
): Promise<void> {
  for (let from = 0; from < ids.length; from += FILES_PER_JOB) {
    const data = { workspaceId, ids: ids.slice(from, from + FILES_PER_JOB) };
    await enqueue(db, removeFilesJob, data, options);
  }
}
