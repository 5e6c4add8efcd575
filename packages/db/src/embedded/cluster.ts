import { randomBytes } from "node:crypto";
import * as fs from "node:fs/promises";
import path from "node:path";
import { codeOf, Refusal } from "../problem.ts";
import { belongsToAnotherUser, handOver } from "./account.ts";
import type { DataFolder } from "./folder.ts";
import { type Account, pathFor, runAs } from "./run-as.ts";

const major = "18";
const user = "taskloom";
const passwordFile = "taskloom.password";
const draftPrefix = "postgres.init-";

/** Whether the folder has a cluster yet. Refuses one that our PostgreSQL must not open. */
export async function hasCluster(folder: DataFolder): Promise<boolean> {
  const entries = await fs.readdir(folder.cluster).catch((error: unknown) => {
    if (codeOf(error) === "EACCES") throw belongsToAnotherUser(folder);
    if (codeOf(error) !== "ENOENT") throw error;
    return [];
  });
  if (entries.length === 0) return false;

  if (entries.some((entry) => entry === "PG_VERSION")) {
    const found = (await fs.readFile(path.join(folder.cluster, "PG_VERSION"), "utf8")).trim();
    if (found !== major) {
      throw new Refusal(
        `The database in ${folder.root} is for PostgreSQL ${found}, and this Taskloom has ${major}. Back it up with the Taskloom that made it, then restore into a new data folder.`,
      );
    }
    if (entries.some((entry) => entry === passwordFile)) return true;
  }
  throw new Refusal(
    `${folder.cluster} is not a complete Taskloom database. Restore it from a backup, or choose another data folder with --data.`,
  );
}

/**
 * Makes the cluster in a draft folder and renames it into place, so that it exists whole or not
 * at all, whether we are interrupted or another process is doing the same.
 */
export async function createCluster(
  folder: DataFolder,
  account: Account,
  bin: string,
): Promise<void> {
  const draft = await fs.mkdtemp(path.join(folder.root, draftPrefix));
  try {
    const password = path.join(draft, passwordFile);
    await fs.writeFile(password, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
    await handOver(draft, account);
    const seenAs = await pathFor(account, draft);
    const complaint = await runAs(account, {
      program: path.join(bin, "initdb"),
      directory: draft,
      args: [
        `--pgdata=${seenAs}/data`,
        `--pwfile=${seenAs}/${passwordFile}`,
        `--username=${user}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        "--data-checksums",
      ],
    });
    if (complaint) {
      throw new Refusal(
        `Cannot create a database in ${folder.root} (${complaint}). Choose another data folder with --data, or set DATABASE_URL.`,
      );
    }
    await fs.rename(password, path.join(draft, "data", passwordFile));
    await syncDirectory(path.join(draft, "data"));
    await fs.rename(path.join(draft, "data"), folder.cluster);
    await syncDirectory(folder.root);
  } catch (error) {
    // Losing the race to another process is as good as winning it.
    if (!(await hasCluster(folder))) throw error;
  } finally {
    await removeDraft(draft);
  }
}

/** Clears away what interrupted first starts left. Call it only once the cluster exists. */
export async function removeDrafts(folder: DataFolder): Promise<void> {
  for (const name of await fs.readdir(folder.root)) {
    if (name.startsWith(draftPrefix)) await removeDraft(path.join(folder.root, name));
  }
}

async function removeDraft(draft: string): Promise<void> {
  // An orphaned initdb may still be writing there. What it leaves goes at the next start.
  await fs.rm(draft, { recursive: true, force: true, maxRetries: 2 }).catch(() => undefined);
}

async function syncDirectory(directory: string): Promise<void> {
  await using handle = await fs.open(directory, "r");
  await handle.sync();
}

/** The URL of the cluster's maintenance database, given the port it listens on. */
export async function clusterUrl(folder: DataFolder, port: number): Promise<string> {
  const password = (await fs.readFile(path.join(folder.cluster, passwordFile), "utf8")).trim();
  // Stated, so that a PGSSLMODE meant for some other server does not apply.
  return `postgres://${user}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres?sslmode=disable`;
}
