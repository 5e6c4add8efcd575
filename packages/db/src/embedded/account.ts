import { execFile } from "node:child_process";
import { lchown, mkdtemp, readdir, rm, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { Refusal } from "../problem.ts";
import { type DataFolder, ifMissing } from "./folder.ts";
import { type Account, runAs } from "./run-as.ts";

/**
 * An ordinary user runs PostgreSQL as themselves. Root runs it as the cluster's owner, or as the
 * first that works of the `postgres` user, `nobody` and a user namespace. No user is ever created.
 */
export async function chooseAccount(folder: DataFolder): Promise<Account> {
  const owner = await stat(folder.cluster).catch(ifMissing);
  const self = process.geteuid?.();
  if (self !== 0) {
    if (owner && owner.uid !== self) throw belongsToAnotherUser(folder);
    return { kind: "self" };
  }
  if (owner && owner.uid !== 0) return { kind: "other", uid: owner.uid, gid: owner.gid };

  const namespace: Account = { kind: "namespace" };
  for (const account of [await findUser("postgres"), await findUser("nobody"), namespace]) {
    if (account && (await canUse(account, folder))) {
      // A cluster that root owns was usually copied or unpacked here.
      if (owner) await handOver(folder.cluster, account);
      return account;
    }
  }
  throw new Refusal(
    `PostgreSQL cannot run as root, and neither "postgres" nor "nobody" can run it in ${folder.root}. Run Taskloom as an ordinary user, or set DATABASE_URL.`,
  );
}

/** The refusal for a cluster that this user may not open. */
export function belongsToAnotherUser({ root }: DataFolder): Refusal {
  return new Refusal(
    `The database in ${root} belongs to another user. Run Taskloom as the user who made it, or take the folder over with chown -R.`,
  );
}

async function findUser(name: string): Promise<Account | undefined> {
  const id = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)("id", [flag, name])).stdout);
  try {
    return { kind: "other", uid: await id("-u"), gid: await id("-g") };
  } catch {
    return undefined;
  }
}

// In a sandbox, or on some mounts, even root may not switch user or give a file away.
async function canUse(account: Account, folder: DataFolder): Promise<boolean> {
  const trial = await mkdtemp(path.join(folder.root, "postgres.trial-"));
  try {
    await handOver(trial, account);
    return !(await runAs(account, { program: "/bin/sh", args: ["-c", ":"] }));
  } catch {
    return false;
  } finally {
    await rm(trial, { recursive: true });
  }
}

/** Gives a folder that we made, and all that is in it, to the account. */
export async function handOver(directory: string, account: Account): Promise<void> {
  if (account.kind !== "other") return;
  // The folder itself goes last, so a hand-over that is interrupted is done again.
  for (const entry of [...(await readdir(directory, { recursive: true })), "."]) {
    await lchown(path.join(directory, entry), account.uid, account.gid);
  }
}
