import { mkdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import path from "node:path";
import { attempt, attemptAsync, ok, type Result } from "@taskloom/kit";
import * as z from "zod";
import { failed, type Outcome, type Problem } from "../command.ts";
import { cannot, hasCode } from "../file-errors.ts";
import type { Terminal } from "../terminal/terminal.ts";

const Login = z.object({ url: z.string(), token: z.string() });

/** A server, and who to be there. */
export type Login = z.infer<typeof Login>;

/** Where `taskloom login` keeps its one login. */
export function loginFile({ XDG_CONFIG_HOME, HOME }: Terminal["env"]): string {
  const config = XDG_CONFIG_HOME || path.join(HOME || homedir(), ".config");
  return path.join(config, "taskloom", "login.json");
}

/** The stored login, if there is one. */
export async function readLogin(file: string): Promise<Result<Login | undefined, Problem>> {
  const text = await attemptAsync(() => readFile(file, "utf8"));
  if (!text.ok)
    return hasCode(text.error, "ENOENT") ? ok(undefined) : cannot("read", file, text.error);
  const login = attempt(() => Login.parse(JSON.parse(text.value)));
  // The parser's message would quote the token.
  return login.ok ? login : failed(`${file} is damaged. Run "taskloom login" again.`);
}

/** Stores a login that only its owner can read, whatever the mode of the file it replaces. */
export async function writeLogin(file: string, login: Login): Promise<Outcome> {
  const draft = `${file}.${crypto.randomUUID()}`;
  const written = await attemptAsync(async () => {
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    try {
      await writeFile(draft, `${JSON.stringify(login, null, 2)}\n`, { mode: 0o600, flag: "wx" });
      await rename(draft, file);
    } finally {
      await rm(draft, { force: true });
    }
  });
  return written.ok ? ok() : cannot("write", file, written.error);
}

/** Removes the stored login, and says whether there was one. */
export async function removeLogin(file: string): Promise<Result<boolean, Problem>> {
  const removed = await attemptAsync(() => rm(file));
  if (removed.ok) return ok(true);
  return hasCode(removed.error, "ENOENT") ? ok(false) : cannot("remove", file, removed.error);
}
