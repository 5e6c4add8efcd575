import { existsSync } from "node:fs";
import { ok, type Result } from "@taskloom/kit";
import type * as Server from "@taskloom/server";
import { listenForStop } from "@taskloom/server/stop-signal";
import { badUsage, defineCommand, failed, type Problem } from "../command.ts";
import { dataFlag } from "./data-flag.ts";

const email = { value: "EMAIL", required: true, about: "The account's email address" } as const;
const json = { about: "Print the result as JSON" } as const;

/** `taskloom admin create-user` */
export const createUserCommand = defineCommand({
  name: "admin create-user",
  about: "Add a user to a workspace, making either if it is missing, and print an API token",
  flags: {
    email,
    workspace: { value: "SLUG", required: true, about: "The workspace's name in URLs" },
    role: { value: "ROLE", required: true, about: "owner, admin, editor or viewer" },
    password: { value: "PASSWORD", about: "For a new account. Default: a generated one" },
    name: { value: "NAME", about: "The name that others see" },
    data: dataFlag,
    json,
  },
  async run({ data, json, ...user }) {
    const created = await operate({ data, mayCreate: true }, (server, db) =>
      server.createUser(db, user),
    );
    if (!created.ok) return created;
    const { token, password } = created.value;
    if (json) console.log(JSON.stringify({ token }));
    else console.log(`API token: ${token}`);
    // Beside JSON it goes to standard error, so that the output keeps its one shape.
    if (password !== null) (json ? console.error : console.log)(`Password: ${password}`);
    return ok();
  },
});

/** `taskloom admin reset-password` */
export const resetPasswordCommand = defineCommand({
  name: "admin reset-password",
  about: "Give an account a new password, print it, and end the account's sessions",
  flags: {
    email,
    password: { value: "PASSWORD", about: "The new password. Default: a generated one" },
    data: dataFlag,
    json,
  },
  async run({ data, json, ...account }) {
    const reset = await operate({ data, mayCreate: false }, (server, db) =>
      server.resetPassword(db, account),
    );
    if (!reset.ok) return reset;
    const { password } = reset.value;
    console.log(json ? JSON.stringify({ password }) : `Password: ${password}`);
    return ok();
  },
});

type Database = Parameters<typeof Server.createUser>[0];

interface Refusal {
  readonly code: string;
  readonly message: string;
  readonly issues: readonly { readonly path: readonly PropertyKey[]; readonly message: string }[];
}

/** Loads the server's code, runs one operation on the database, and words its failure. */
async function operate<T>(
  { data, mayCreate }: { data: string | undefined; mayCreate: boolean },
  operation: (server: typeof Server, db: Database) => Promise<Result<T, Refusal>>,
): Promise<Result<T, Problem>> {
  const { signal } = listenForStop();
  const server = await import("@taskloom/server");
  const read = server.readSettings({ data });
  if (!read.ok) return badUsage(read.error);
  const settings = read.value;
  if (!mayCreate && settings.databaseUrl === undefined && !existsSync(settings.data)) {
    return failed(`There is no data in ${settings.data}: name the data folder with --data.`);
  }

  try {
    const reached = await server.administer({ settings, signal }, (db) => operation(server, db));
    if (!reached.ok) return failed(reached.error);
    return reached.value.ok ? reached.value : explain(reached.value.error);
  } catch (error) {
    if (error === signal.reason) return failed("Stopped before changing any account.");
    throw error;
  }
}

function explain({ code, message, issues }: Refusal): Result<never, Problem> {
  if (code !== "invalid") return failed(message);
  // Each input is named after its flag.
  const byFlag = issues.map((issue) => `--${String(issue.path[0])}: ${issue.message}`);
  return badUsage(byFlag.length > 0 ? byFlag.join(" ") : message);
}
