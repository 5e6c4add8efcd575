import { mkdir, stat } from "node:fs/promises";
import path from "node:path";

/** The parts of a data folder that belong to the embedded PostgreSQL. */
export interface DataFolder {
  readonly root: string;
  /** Tells this folder from any other on the machine, a copy of it included. Survives a rename. */
  readonly id: string;
  /** PostgreSQL's own data directory. */
  readonly cluster: string;
  readonly pidFile: string;
  readonly log: string;
}

/** Makes the data folder if it is missing. One that exists keeps its owner and mode. */
export async function openDataFolder(dataDir: string): Promise<DataFolder> {
  const root = path.resolve(dataDir);
  await mkdir(path.dirname(root), { recursive: true });
  await mkdir(root, { recursive: true, mode: 0o700 });
  const { dev, ino } = await stat(root, { bigint: true });
  return {
    root,
    id: `taskloom-postgres-${dev}-${ino}`,
    cluster: path.join(root, "postgres"),
    pidFile: path.join(root, "postgres", "postmaster.pid"),
    log: path.join(root, "postgres.log"),
  };
}

/** For `.catch`: a file that is not there becomes `undefined`, and any other failure stays one. */
export function ifMissing(error: unknown): undefined {
  if (error instanceof Error && "code" in error && error.code === "ENOENT") return undefined;
  throw error;
}
