import { type ChildProcess, execFile, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { lchown, readdir, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { reasonOf, Refusal } from "../problem.ts";
import { type DataFolder, ifMissing } from "./folder.ts";

/** Who PostgreSQL runs as. It refuses to run as root, so root hands it to another user. */
export type Account =
  | { readonly kind: "self" }
  | { readonly kind: "other"; readonly uid: number; readonly gid: number };

/** Ourselves; or for root the cluster's owner, else the `postgres` user, else `nobody`. */
export async function chooseAccount(folder: DataFolder): Promise<Account> {
  const owner = await stat(folder.cluster).catch(ifMissing);
  const self = process.geteuid?.();
  if (self !== 0) {
    if (owner && owner.uid !== self) throw belongsToAnotherUser(folder);
    return { kind: "self" };
  }
  if (owner && owner.uid !== 0) return { kind: "other", uid: owner.uid, gid: owner.gid };

  const account = (await findUser("postgres")) ?? (await findUser("nobody"));
  if (!account) {
    throw new Refusal(
      'PostgreSQL cannot run as root, and there is no "postgres" or "nobody" user to run it as. Run Taskloom as an ordinary user, or set DATABASE_URL.',
    );
  }
  // A cluster that root owns was copied or unpacked here.
  if (owner) await handOver(folder.cluster, account);
  return account;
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

/** Gives a folder that we made, and all that is in it, to the account. */
export async function handOver(directory: string, account: Account): Promise<void> {
  if (account.kind === "self") return;
  const entries = await readdir(directory, { recursive: true });
  try {
    // The folder itself goes last, so a hand-over that is interrupted is done again.
    for (const entry of [...entries, "."]) {
      await lchown(path.join(directory, entry), account.uid, account.gid);
    }
  } catch (error) {
    throw new Refusal(
      `PostgreSQL cannot run as root, and root may not give its files to another user here (${reasonOf(error)}). Run Taskloom as an ordinary user, or set DATABASE_URL.`,
    );
  }
}

interface Command {
  readonly program: string;
  readonly args: readonly string[];
  /** Open in the child as descriptor 3, for `pathFor`. */
  readonly directory?: string;
  /** A descriptor for both output streams. Without one, standard error is a pipe. */
  readonly output?: number;
}

/** Starts a program as the account. */
export function spawnAs(account: Account, command: Command): ChildProcess {
  const { program, args, directory, output } = command;
  const inherited = directory === undefined ? [] : [openSync(directory, "r")];
  try {
    return spawn(program, args, {
      ...(account.kind === "other" && { uid: account.uid, gid: account.gid }),
      cwd: "/",
      // Neither our secrets nor the machine's locale and PG* variables are passed on.
      env: { PATH: "/usr/bin:/bin", LC_ALL: "C", TZ: "UTC" },
      // Its own process group: Ctrl-C must not stop the database under requests still draining.
      detached: true,
      stdio: ["ignore", output ?? "ignore", output ?? "pipe", ...inherited],
    });
  } finally {
    inherited.forEach((descriptor) => closeSync(descriptor));
  }
}

/** Runs a program to its end. Resolves to its complaint, or to `undefined` if it succeeded. */
export async function runAs(account: Account, command: Command): Promise<string | undefined> {
  let complaint = "";
  try {
    const child = spawnAs(account, command);
    child.stderr?.setEncoding("utf8").on("data", (text: string) => (complaint += text));
    const ending = await new Promise<number | string | null>((resolve, reject) => {
      child.on("error", reject).on("close", (status, signal) => resolve(status ?? signal));
    });
    return ending === 0 ? undefined : complaint.trim() || `it ended with ${String(ending)}`;
  } catch (error) {
    return reasonOf(error);
  }
}

/**
 * The path by which the account can reach `directory` in a command that names it.
 *
 * A folder above it may be closed to the account, as root's home is. Linux resolves the path of
 * an inherited descriptor without walking those folders, so they can stay closed.
 */
export async function pathFor(account: Account, directory: string): Promise<string> {
  if (account.kind === "self") return directory;
  for (const candidate of ["/proc/self/fd/3", directory]) {
    const args = ["-c", 'test -w "$0/."', candidate];
    if (!(await runAs(account, { program: "/bin/sh", args, directory }))) return candidate;
  }
  throw new Refusal(
    `PostgreSQL cannot run as root, and its user cannot reach ${directory}. Run Taskloom as an ordinary user, or set DATABASE_URL.`,
  );
}
