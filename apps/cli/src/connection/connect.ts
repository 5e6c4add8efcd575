import { createClient, type Client } from "@taskloom/client";
import { attempt, ok, type Result } from "@taskloom/kit";
import { badUsage, type Problem, type Values } from "../command.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { loginFile, readLogin, type Login } from "./stored-login.ts";

/** The flags of every command that calls the API. */
export const connectionFlags = {
  url: { value: "URL", about: "The tracker's address. Default: TASKLOOM_URL, or your login's" },
  token: { value: "TOKEN", about: "An API token. Default: TASKLOOM_TOKEN, or your login's" },
} as const;

/** A server that a command can call. `url` has no slash at its end. */
export interface Connection extends Login {
  readonly client: Client;
}

/** Finds the address and the token: a flag wins over its variable, and that over the login. */
export async function connect(
  flags: Values<typeof connectionFlags>,
  { env }: Pick<Terminal, "env">,
): Promise<Result<Connection, Problem>> {
  const url = flags.url ?? (env.TASKLOOM_URL || undefined);
  const token = flags.token ?? (env.TASKLOOM_TOKEN || undefined);
  if (url !== undefined && token !== undefined) return connectAs({ url, token });

  const read = await readLogin(loginFile(env));
  if (!read.ok) return read;
  const stored = read.value;
  if (!stored) {
    const unset = [url ? [] : "TASKLOOM_URL", token ? [] : "TASKLOOM_TOKEN"].flat().join(" and ");
    return badUsage(`Run "taskloom login", or set ${unset}.`);
  }
  // A stored token goes only to the server that it was stored for.
  if (url !== undefined && tidy(url) !== stored.url) {
    return badUsage(
      `Your login is for ${stored.url}. For another address, set TASKLOOM_TOKEN too.`,
    );
  }
  return connectAs({ url: stored.url, token: token ?? stored.token });
}

/** Checks the form of an address and a token. Nothing is sent yet. */
export function connectAs({ url, token }: Login): Result<Connection, Problem> {
  const client = attempt(() => createClient({ url, token }));
  if (client.ok) return ok({ client: client.value, url: tidy(url), token: token.trim() });
  return badUsage(client.error instanceof Error ? client.error.message : String(client.error));
}

function tidy(url: string): string {
  return (URL.parse(url)?.href ?? url).replace(/(\/api\/v1)?\/?([?#].*)?$/, "");
}
