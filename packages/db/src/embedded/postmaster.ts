import { once } from "node:events";
import * as fs from "node:fs/promises";
import { createServer } from "node:net";
import path from "node:path";
import { sleep } from "@taskloom/kit";
import { codeOf, Refusal } from "../problem.ts";
import { chooseAccount } from "./account.ts";
import { cacheSize } from "./cache-size.ts";
import { createCluster, hasCluster } from "./cluster.ts";
import { type DataFolder, ifMissing } from "./folder.ts";
import {
  clearStalePidFile,
  findPostmaster,
  isPostmaster,
  markerOf,
  type Postmaster,
} from "./pid-file.ts";
import { findCopies, preparePrograms } from "./programs.ts";
import { type Account, pathFor, spawnAs } from "./run-as.ts";

const pollMs = 25;
const launchAttempts = 3;
const maxLogBytes = 5_000_000;

// On the command line, where no edit to postgresql.conf can weaken them.
const settings = [
  "--listen_addresses=127.0.0.1",
  "--unix_socket_directories=",
  "--fsync=on",
  "--synchronous_commit=on",
  "--full_page_writes=on",
  "--log_checkpoints=off",
];

/** How to start PostgreSQL when it is not running. */
export interface LaunchOptions {
  /** Finds the package with the programs. Not called unless they are needed. */
  readonly findPackage: () => string;
  /** After a crash: the port that clients know. A first start takes any free one. */
  readonly restartOn?: number;
}

/** The folder's PostgreSQL, ready for connections: the one already running, or a new one. */
export async function ensureRunning(
  folder: DataFolder,
  options: LaunchOptions,
): Promise<Postmaster> {
  const exists = await hasCluster(folder);
  if (!exists && options.restartOn !== undefined) {
    throw new Refusal(
      `${folder.cluster} was removed while in use. Put it back, or restore a backup.`,
    );
  }
  const running = await whenReady(folder);
  if (running) return running;

  await clearStalePidFile(folder);
  const account = await chooseAccount(folder);
  const bin = await preparePrograms(folder, account, options.findPackage());
  try {
    if (!exists) await createCluster(folder, account, bin);
    // Copying a folder often widens its mode, and PostgreSQL insists on this one.
    await fs.chmod(folder.cluster, 0o700);

    // A launch can lose its port, or the folder, to another process, or meet the last children
    // of a PostgreSQL that was killed.
    for (let attempt = 1; ; attempt++) {
      await launch(folder, account, bin, options.restartOn ?? (await findFreePort()));
      const started = await whenReady(folder);
      if (started) return started;
      if (attempt === launchAttempts) throw await explainFailedLaunch(folder);
      await sleep(attempt * 250);
    }
  } catch (error) {
    const ours = (await findCopies(folder)).filter((copy) => bin.startsWith(copy + path.sep));
    await removeAll(ours);
    throw error;
  }
}

// No deadline: recovery after a crash takes as long as it takes, and ends either way.
async function whenReady(folder: DataFolder): Promise<Postmaster | undefined> {
  for (;;) {
    const postmaster = await findPostmaster(folder);
    if (!postmaster || postmaster.ready) return postmaster;
    await sleep(pollMs);
  }
}

/** Resolves when the new process has claimed the folder, or has given up. */
async function launch(
  folder: DataFolder,
  account: Account,
  bin: string,
  port: number,
): Promise<void> {
  const logged = await fs.stat(folder.log).catch(ifMissing);
  if (logged && logged.size > maxLogBytes) await fs.rename(folder.log, `${folder.log}.old`);
  await using log = await fs.open(folder.log, "a", 0o600);
  if (!logged && account.kind === "other") await giveToFolderOwner(log, folder);

  const seenAs = await pathFor(account, folder.cluster);
  const child = spawnAs(account, {
    program: path.join(bin, "postgres"),
    args: [
      "-D",
      seenAs,
      `--port=${port}`,
      markerOf(folder),
      ...settings,
      ...(await cacheSize(folder)),
    ],
    directory: folder.cluster,
    output: log.fd,
  });
  await once(child, "spawn");
  child.unref();
  while (child.exitCode === null && child.signalCode === null) {
    if ((await findPostmaster(folder))?.pid === child.pid) return;
    await sleep(pollMs);
  }
}

// After `sudo taskloom` on their folder, its owner must still be able to write the log.
async function giveToFolderOwner(file: fs.FileHandle, folder: DataFolder): Promise<void> {
  const { uid, gid } = await fs.stat(folder.root);
  await file.chown(uid, gid);
}

async function explainFailedLaunch(folder: DataFolder): Promise<Refusal> {
  const lines = (await fs.readFile(folder.log, "utf8")).trim().split("\n").slice(-10);
  const line = lines.findLast((text) => /FATAL|PANIC/.test(text)) ?? lines.at(-1) ?? "";
  const reason = line.replace(/^.*(FATAL|PANIC):\s*/, "");
  return new Refusal(`PostgreSQL did not start (${reason}). See ${folder.log} for the cause.`);
}

async function findFreePort(): Promise<number> {
  await using probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const address = probe.address();
  if (address === null || typeof address === "string") throw new Error("Expected a TCP address");
  return address.port;
}

/** Stops the folder's PostgreSQL cleanly, waits until it has, and removes its copied programs. */
export async function stopPostmaster(folder: DataFolder, pid: number): Promise<void> {
  // Listed first: any made from here on belong to whoever starts PostgreSQL next.
  const copies = await findCopies(folder);
  try {
    // SIGINT is the "fast" shutdown: end the sessions, write a checkpoint, exit.
    if (await isPostmaster(folder, pid)) process.kill(pid, "SIGINT");
  } catch (error) {
    if (codeOf(error) !== "ESRCH") throw error;
  }
  while (await isPostmaster(folder, pid)) await sleep(pollMs);
  await removeAll(copies);
}

async function removeAll(copies: readonly string[]): Promise<void> {
  for (const copy of copies) await fs.rm(copy, { recursive: true, force: true });
}
