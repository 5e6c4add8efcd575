import { type ChildProcess, spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { reasonOf, Refusal } from "../problem.ts";

/** Who PostgreSQL runs as. It refuses to run as root, so root needs one of the last two. */
export type Account =
  | { readonly kind: "self" }
  | { readonly kind: "other"; readonly uid: number; readonly gid: number }
  /** Still us, in a user namespace, where we have no capabilities and are not called root. */
  | { readonly kind: "namespace" };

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
    const wrapped = account.kind === "namespace";
    return spawn(wrapped ? "unshare" : program, wrapped ? ["--user", program, ...args] : args, {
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
