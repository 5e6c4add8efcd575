import { statfsSync } from "node:fs";
import { attempt } from "@taskloom/kit";
import type { Settings } from "./settings.ts";

/** PostgreSQL's log grows 16 MB at a time, and it stops when it cannot. */
const LEAST_FREE_BYTES = 32 * 1024 * 1024;

/** Whether the built-in PostgreSQL is short of room, which it cannot say once it has stopped. */
export function isOutOfRoom({ databaseUrl, data }: Settings): boolean {
  if (databaseUrl !== undefined) return false;
  const disk = attempt(() => statfsSync(data));
  return disk.ok && disk.value.bavail * disk.value.bsize < LEAST_FREE_BYTES;
}
