import { mkdir, readdir, rm } from "node:fs/promises";
import path from "node:path";
import { defineJob, NoData, type FileStore, type Job } from "@taskloom/api";
import type { Backup } from "@taskloom/db/backup";
import { attemptAsync, err, type Result } from "@taskloom/kit";
import type { Logger } from "pino";
import type { Settings } from "../settings.ts";

import { attachmentsIn } from "./attachments.ts";

const DAY_SECONDS = 86_400;

type Kept = Promise<Result<Backup, { readonly message: string }>>;
type Options = Pick<Settings, "data" | "backupDir" | "backupKeep">;

/** Writes `KIND-TIME.tar.gz` into the backup folder, and then removes the oldest of that kind. */
async function keepBackup(
  kind: "scheduled" | "before-upgrade",
  { data, backupDir: folder = path.join(data, "backups"), backupKeep }: Options,
  { url, files, signal }: { url: string; files?: FileStore; signal: AbortSignal },
): Kept {
  const { backUp } = await import("@taskloom/db/backup");
  const made = await attemptAsync(() => mkdir(folder, { recursive: true, mode: 0o700 }));
  if (!made.ok)
    return err({ message: `Cannot make the backup folder ${folder}. Set TASKLOOM_BACKUP_DIR.` });
  const file = path.join(
    folder,
    `${kind}-${new Date().toISOString().replace(/[-:.]/g, "")}.tar.gz`,
  );
  const backup = await backUp({ url, file, attachments: files && attachmentsIn(files), signal });
  if (!backup.ok) return backup;

  const ours = new RegExp(`^${kind}-\\d{8}T\\d{9}Z\\.tar\\.gz(\\.\\w+\\.part)?$`);
  const names = (await readdir(folder)).filter((name) => ours.test(name)).sort();
  const kept = names.filter((name) => !name.endsWith(".part")).slice(-backupKeep);
  // Among them is what a killed server left unfinished.
  for (const name of names)
    if (!kept.includes(name)) await rm(path.join(folder, name), { force: true });
  return backup;
}

/** Backs up the database alone, since a migration touches no attachment.  */
export function backUpBeforeUpgrade(settings: Options, url: string, signal: AbortSignal): Kept {
  return keepBackup("before-upgrade", settings, { url, signal });
}

/** The job that takes backups by the schedule in the settings, if they have one. */
export function scheduledBackups(
  settings: Options & Pick<Settings, "backupSchedule">,
  url: string,
  logger: Pick<Logger, "warn">,
): Job[] {
  if (settings.backupSchedule === undefined) return [];
  const job = defineJob({
    name: "backup",
    data: NoData,
    cron: settings.backupSchedule,
    retries: 3,
    retryDelaySeconds: 60,
    timeoutSeconds: DAY_SECONDS / 2,
    async run(_, { files, signal }) {
      const backup = await keepBackup("scheduled", settings, { url, files, signal });
      if (!backup.ok) throw new Error(backup.error.message);
      const { missing } = backup.value;
      if (missing.length > 0)
        logger.warn({ missing }, "The backup lacks attachments whose files are gone");
    },
  });
  return [job];
}
