import { err, ok, type Result } from "@taskloom/kit";
import { badUsage, defineCommand, failed, type Problem } from "../command.ts";
import { explain } from "../connection/client-command.ts";
import { connectAs } from "../connection/connect.ts";
import { loginFile, removeLogin, writeLogin } from "../connection/stored-login.ts";
import { ask, readInput } from "../terminal/input.ts";
import { safeLine } from "../terminal/safe-text.ts";
import type { Terminal } from "../terminal/terminal.ts";

/** `taskloom login` */
export const loginCommand = defineCommand({
  name: "login",
  about: "Check an API token, and store it for the other commands",
  flags: {
    url: { value: "URL", about: "The tracker's address. Default: TASKLOOM_URL, or it asks" },
    token: {
      value: "TOKEN",
      about: "Default: TASKLOOM_TOKEN, or it asks, or reads standard input",
    },
  },
  examples: ["taskloom login", "taskloom login --url https://tasks.example.com < token.txt"],
  async run(flags, terminal) {
    const { env } = terminal;
    const url = await given(flags.url ?? env.TASKLOOM_URL, () => askForUrl(terminal));
    if (!url.ok) return url;
    const token = await given(flags.token ?? env.TASKLOOM_TOKEN, () => askForToken(terminal));
    if (!token.ok) return token;
    const connection = connectAs({ url: url.value, token: token.value });
    if (!connection.ok) return connection;

    const { client, ...login } = connection.value;
    const overview = await client.workspaces.current();
    if (!overview.ok && overview.error.kind === "auth") {
      // The usual advice is to log in, which is what has just failed.
      return failed(`${safeLine(overview.error.message)}\nMake one under Settings, API tokens.`);
    }
    if (!overview.ok) return err(explain(overview.error));
    const stored = await writeLogin(loginFile(env), login);
    if (!stored.ok) return stored;

    const { workspace, me, role } = overview.value;
    await terminal.print([
      `Logged in to ${workspace.name} at ${login.url} as ${me.name} (${role}).`,
    ]);
    await warnOfVariable(terminal);
    return ok();
  },
});

/** `taskloom logout` */
export const logoutCommand = defineCommand({
  name: "logout",
  about: "Forget the stored login. The token works until it is revoked in the settings",
  flags: {},
  async run(_flags, terminal) {
    const removed = await removeLogin(loginFile(terminal.env));
    if (!removed.ok) return removed;
    await terminal.print([removed.value ? "Logged out." : "There was no stored login."]);
    await warnOfVariable(terminal);
    return ok();
  },
});

type Typed = Result<string, Problem>;

async function given(value: string | undefined, otherwise: () => Promise<Typed>): Promise<Typed> {
  return value ? ok(value) : otherwise();
}

async function askForUrl(terminal: Terminal): Promise<Typed> {
  if (!terminal.stdin.isTTY) return badUsage('Missing --url. See "taskloom login --help".');
  return answered(await ask(terminal, "Address of your tracker: "));
}

async function askForToken(terminal: Terminal): Promise<Typed> {
  if (!terminal.stdin.isTTY) return readInput(terminal);
  return answered(await ask(terminal, "API token (from Settings, API tokens): ", { secret: true }));
}

function answered(answer: string | undefined): Typed {
  return answer === undefined ? failed("Stopped. Nothing was stored.") : ok(answer.trim());
}

async function warnOfVariable(terminal: Terminal): Promise<void> {
  if (!terminal.env.TASKLOOM_TOKEN) return;
  await terminal.warn(["TASKLOOM_TOKEN is set, and wins over a stored login."]);
}
