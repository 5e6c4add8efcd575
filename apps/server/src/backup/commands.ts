import { openFileStore } from "@taskloom/api";
import { attachEmbedded, migrate, startEmbedded } from "@taskloom/db";
import {
  backUp,
  restoreBackup,
  verifyBackup,
  type AttachmentStore,
  type Backup,
} from "@taskloom/db/backup";
import { map, type Result } from "@taskloom/kit";
import { s3Settings, type Settings } from "../settings.ts";
import { attachmentsIn } from "./attachments.ts";

interface Options {
  settings: Settings;
  file: string;
  signal: AbortSignal;
}

type Done<T> = Promise<Result<T, { readonly message: string }>>;

/** Runs `work` on the database as it is: a backup must not migrate it first. */
async function withStorage<T>(
  settings: Settings,
  openEmbedded: typeof startEmbedded,
  work: (storage: { url: string; attachments: AttachmentStore }) => Done<T>,
): Done<T> {
  const attachments = attachmentsIn(await openFileStore(settings.data, s3Settings(settings)));
  if (settings.databaseUrl !== undefined) return work({ url: settings.databaseUrl, attachments });
  const opened = await openEmbedded({ dataDir: settings.data });
  if (!opened.ok) return opened;
  await using postgres = opened.value;
  return await work({ url: postgres.url, attachments });
}

/** Writes a backup, whether or not a server is running. */
export function backUpTo({ settings, file, signal }: Options): Done<Backup> {
  return withStorage(settings, attachEmbedded, (storage) => backUp({ ...storage, file, signal }));
}

/** Verifies a backup, restores it and migrates it. Gives the time at which it was taken. */
export async function restoreFrom(options: Options & { force: boolean }): Done<string> {
  const { settings, file, force, signal } = options;
  const backup = await verifyBackup(file, signal);
  if (!backup.ok) return backup;
  // As a server, which a folder has only one of.
  return withStorage(settings, startEmbedded, async (storage) => {
    const restored = await restoreBackup(backup.value, { ...storage, force, signal });
    return restored.ok
      ? map(await migrate(storage.url), () => backup.value.manifest.createdAt)
      : restored;
  });
}
