import { execFile } from "node:child_process";
import { lutimes, readFile, rm, stat } from "node:fs/promises";
import { promisify } from "node:util";
import { sleep } from "@taskloom/kit";
import { Refusal } from "../problem.ts";
import { type DataFolder, ifMissing } from "./folder.ts";

/** PostgreSQL's main process, as its `postmaster.pid` describes it. */
export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly ready: boolean;
}

/** How often a process that uses the database touches the pid file. */
export const heartbeatMs = 1_000;
const silenceMs = 3 * heartbeatMs;

/** The argument that marks a PostgreSQL process as this folder's. */
export function markerOf(folder: DataFolder): string {
  return `--cluster_name=${folder.id}.`;
}

/** Whether the process is this folder's PostgreSQL, and not another that was given its id since. */
export async function isPostmaster(folder: DataFolder, pid: number): Promise<boolean> {
  if (!Number.isInteger(pid) || pid <= 0) return false;
  const commandLine =
    process.platform === "linux"
      ? readFile(`/proc/${pid}/cmdline`, "utf8")
      : promisify(execFile)("ps", ["-ww", "-o", "args=", "-p", `${pid}`]).then((ps) => ps.stdout);
  return (await commandLine.catch(() => "")).includes(markerOf(folder));
}

/** The PostgreSQL that is running on this folder, whoever started it. */
export async function findPostmaster(folder: DataFolder): Promise<Postmaster | undefined> {
  const text = await readFile(folder.pidFile, "utf8").catch(ifMissing);
  const [pid, , , port, , , , status] = text?.split("\n") ?? [];
  if (!(await isPostmaster(folder, Number(pid)))) return undefined;
  return { pid: Number(pid), port: Number(port), ready: status?.trim() === "ready" };
}

/** Shows that the folder is in use to those who cannot see our processes: other containers. */
export async function beat(folder: DataFolder): Promise<void> {
  if (!(await findPostmaster(folder))) return;
  const now = new Date();
  await lutimes(folder.pidFile, now, now).catch(ifMissing);
}

/**
 * Removes a pid file that no running PostgreSQL answers for. PostgreSQL would do so itself, but
 * not if the id has been reused, and it would also remove one that is live in another container.
 */
export async function clearStalePidFile(folder: DataFolder): Promise<void> {
  const touchedAt = async (): Promise<number | undefined> =>
    (await stat(folder.pidFile).catch(ifMissing))?.mtimeMs;

  const before = await touchedAt();
  if (before === undefined) return;
  await sleep(Math.max(0, Math.min(silenceMs, before + silenceMs - Date.now())));
  const after = await touchedAt();
  if (after === undefined || (await findPostmaster(folder))) return;
  if (after !== before) throw inUse(folder);
  await rm(folder.pidFile, { force: true });
}

/** The refusal for a second server on one folder. */
export function inUse({ root }: DataFolder): Refusal {
  return new Refusal(
    `The data folder ${root} is in use by another Taskloom. Stop that one, or choose another folder with --data.`,
  );
}
