import type { Result } from "@taskloom/kit";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import type { Connection } from "../connection.ts";
import { migrations } from "../generated/migrations.ts";
import { findPending, openForSchema } from "../migrate.ts";
import { reasonOf, Refusal, reportProblem, type DatabaseProblem } from "../problem.ts";
import { entryOf, writeArchive, type Entry } from "./archive.ts";
import { copyTarget, listAttachments, listTables, madeBy } from "./catalog.ts";
import {
  attachmentName,
  BACKUP_VERSION,
  MANIFEST,
  partName,
  type AttachmentStore,
  type Manifest,
} from "./format.ts";
import { BACKUP_LOCK } from "./lock.ts";

const PART_BYTES = 4 * 1024 * 1024;
const NEWLINE = 0x0a;

interface BackupOptions {
  url: string;
  file: string;
  /** Without it, the backup is of the database alone. */
  attachments?: AttachmentStore | undefined;
  signal: AbortSignal;
}

/** What a backup holds, and the attachments whose files were already gone. */
export interface Backup {
  tables: number;
  attachments: number;
  missing: string[];
}

/** Writes the database and its attachments as they are at one moment. Others may write meanwhile. */
export function backUp({
  url,
  file,
  attachments,
  signal,
}: BackupOptions): Promise<Result<Backup, DatabaseProblem>> {
  return reportProblem(
    async () => {
      await using connection = await openForSchema(url);
      const tables = await listTables(connection, madeBy(migrations, "TABLE"));
      if (tables.length === 0) throw new Refusal("The database holds no Taskloom data to back up.");

      // Both locks come before the snapshot: no file of it is then removed, and no table altered.
      await connection.query("SELECT pg_advisory_lock_shared($1, $2)", [...BACKUP_LOCK]);
      await connection.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
      const names = tables.map(({ name }) => name);
      await connection.query(
        `LOCK ${names.map(pg.escapeIdentifier).join(", ")} IN ACCESS SHARE MODE`,
      );
      const pending = await findPending(connection, migrations);
      const manifest: Manifest = {
        format: "taskloom-backup",
        version: BACKUP_VERSION,
        createdAt: new Date().toISOString(),
        migrations: migrations.filter((each) => !pending.includes(each)).map(({ name }) => name),
        tables: await listTables(connection, madeBy(migrations, "TABLE")),
        hasAttachments: attachments !== undefined,
      };
      const backup: Backup = { tables: manifest.tables.length, attachments: 0, missing: [] };

      async function* entries(): AsyncGenerator<Entry> {
        yield entryOf(MANIFEST, Buffer.from(JSON.stringify(manifest, null, 2)));
        for (const table of manifest.tables) yield* partsOf(connection, table);
        for (const attachment of attachments ? await listAttachments(connection) : []) {
          const [name, bytes] = [attachmentName(attachment), await attachments?.read(attachment)];
          if (bytes) yield { name, size: attachment.size, bytes };
          if (bytes) backup.attachments += 1;
          else backup.missing.push(name);
        }
      }
      await writeArchive(file, entries(), signal);
      return backup;
    },
    (error) =>
      `Cannot write the backup ${file} (${reasonOf(error)}). Nothing was left in its place.`,
  );
}

async function* partsOf(
  connection: Connection,
  table: Manifest["tables"][number],
): AsyncGenerator<Entry> {
  const rows: AsyncIterable<Buffer> = connection.query(
    copyTo(`COPY ${copyTarget(table)} TO STDOUT`),
  );
  let [held, size, part]: [Buffer[], number, number] = [[], 0, 0];
  for await (const chunk of rows) {
    // In this format a row's own line breaks are escaped, so each one that is left ends a row.
    const end = size + chunk.length >= PART_BYTES ? chunk.lastIndexOf(NEWLINE) + 1 : 0;
    if (end > 0) {
      yield entryOf(
        partName(table.name, (part += 1)),
        Buffer.concat([...held, chunk.subarray(0, end)]),
      );
      [held, size] = [[], 0];
    }
    held.push(chunk.subarray(end));
    size += chunk.length - end;
  }
  if (size > 0) yield entryOf(partName(table.name, part + 1), Buffer.concat(held));
}
