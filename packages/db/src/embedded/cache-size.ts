import { readFile } from "node:fs/promises";
import { totalmem } from "node:os";
import path from "node:path";
import { type DataFolder, ifMissing } from "./folder.ts";

/** From what `initdb` writes, up to what holds 100,000 tasks. */
const MIB = { least: 128, most: 1024 };
const SETTING = /^\s*shared_buffers\s*=?\s*([^\s#]+)/gim;

/** The memory of this machine, or of this container. */
function memoryBytes(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/**
 * The argument that gives PostgreSQL's cache a sixteenth of `memory`, which it takes only as it
 * fills. There is none if an admin has chosen a size. It is not stored, since a folder may move.
 */
export async function cacheSize(
  { cluster }: Pick<DataFolder, "cluster">,
  memory = memoryBytes(),
): Promise<string[]> {
  for (const name of ["postgresql.conf", "postgresql.auto.conf"]) {
    const text = (await readFile(path.join(cluster, name), "utf8").catch(ifMissing)) ?? "";
    const sizes = Array.from(text.matchAll(SETTING), ([, size]) => size);
    if (sizes.some((size) => size !== `${MIB.least}MB`)) return [];
  }
  const share = Math.floor(memory / 2 ** 20 / 16);
  return [`--shared_buffers=${Math.min(MIB.most, Math.max(MIB.least, share))}MB`];
}
