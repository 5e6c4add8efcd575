import { attempt, type Result } from "@taskloom/kit";
import { json } from "node:stream/consumers";
import { Readable } from "node:stream";
import { migrations } from "../generated/migrations.ts";
import { reasonOf, Refusal, reportProblem, type DatabaseProblem } from "../problem.ts";
import { damaged, readArchive } from "./archive.ts";
import { BACKUP_VERSION, contentOf, Manifest, MANIFEST } from "./format.ts";

const LARGEST_MANIFEST = 1024 * 1024;

/** A backup that is whole, and that this Taskloom can restore. */
export interface VerifiedBackup {
  file: string;
  manifest: Manifest;
}

/** Reads all of a backup and checks it. It touches no database. */
export function verifyBackup(
  file: string,
  signal: AbortSignal,
): Promise<Result<VerifiedBackup, DatabaseProblem>> {
  return reportProblem(
    async () => {
      let manifest: Manifest | undefined;
      for await (const { name, size, bytes } of readArchive(file, signal)) {
        if (manifest) {
          const content = contentOf(name);
          const isListed = (table: string): boolean =>
            manifest?.tables.some((each) => each.name === table) ?? false;
          if (!content || ("table" in content && !isListed(content.table)))
            throw damaged(file, "it has an unknown entry");
        } else if (name === MANIFEST && size <= LARGEST_MANIFEST) {
          manifest = readManifest(file, await json(Readable.from(bytes)).catch(() => undefined));
        } else break;
      }
      if (!manifest) throw damaged(file, "it has no manifest");
      return { file, manifest };
    },
    (error) => `Cannot read ${file} (${reasonOf(error)}).`,
  );
}

function readManifest(file: string, value: unknown): Manifest {
  const newer = new Refusal(
    `${file} was made by a newer Taskloom. Upgrade this one, then restore.`,
  );
  const head = Manifest.pick({ format: true, version: true }).safeParse(value).data;
  if (head && head.version > BACKUP_VERSION) throw newer;
  const manifest = attempt(() => Manifest.parse(value));
  if (!manifest.ok) throw damaged(file, "its manifest cannot be read");
  if (!manifest.value.migrations.every((name) => migrations.some((each) => each.name === name)))
    throw newer;
  return manifest.value;
}
