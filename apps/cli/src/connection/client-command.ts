import type { ClientError } from "@taskloom/client";
import { err, ok, type Result } from "@taskloom/kit";
import type { Failure } from "@taskloom/shared";
import { defineCommand, type Command, type Problem, type Values } from "../command.ts";
import { safeJson, safeLine } from "../terminal/safe-text.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { connect, connectionFlags, type Connection } from "./connect.ts";

/** Whatever can stop a command: the SDK, a shared rule, or the command itself. */
export type Setback = ClientError | Failure | Problem;

type Flags = Parameters<typeof defineCommand>[0]["flags"];

/** What a command that calls the API works with. */
export interface Session extends Omit<Connection, "token"> {
  readonly terminal: Terminal;
}

/** The flag that asks for output that a script can read. */
export const jsonFlag = { about: "Print JSON, and a failure as JSON on standard error" } as const;

/** Makes a command that calls the API. It gets a client, and may return the client's errors. */
export function defineClientCommand<const Own extends Flags>(definition: {
  readonly name: string;
  readonly about: string;
  readonly flags: Own;
  readonly examples: readonly string[];
  readonly run: (values: Values<Own>, session: Session) => Promise<Result<unknown, Setback>>;
}): Command {
  const flags: Flags & typeof connectionFlags = { ...definition.flags, ...connectionFlags };
  return defineCommand({
    ...definition,
    flags,
    async run({ url, token, ...values }, terminal) {
      const connection = await connect({ url, token }, terminal);
      const outcome = connection.ok
        ? // What is left are the values of the command's own flags.
          await definition.run(values as Values<Own>, { ...connection.value, terminal })
        : connection;
      return outcome.ok ? ok() : err(explain(outcome.error, { json: "json" in values }));
    },
  });
}

/** Words a setback for standard error, and picks the exit status: 2 for a refused value. */
export function explain(setback: Setback, { json = false } = {}): Problem {
  const issues = "issues" in setback ? setback.issues : [];
  const code = codeOf(setback);
  const status = code === "invalid" || code === "usage" ? 2 : 1;
  if (json) return { status, message: safeJson({ code, message: setback.message, issues }) };

  const lines =
    code === "invalid" && issues.length > 0
      ? issues.map(({ path, message }) => [path.join("."), message].filter(Boolean).join(": "))
      : [setback.message];
  if (code === "unauthorized") lines.push('Check TASKLOOM_TOKEN, or run "taskloom login" again.');
  // A message may quote a task, whose line breaks must not pass for lines of ours.
  return { status, message: lines.map(safeLine).join("\n") };
}

function codeOf(setback: Setback): string {
  if ("kind" in setback) return ("code" in setback ? setback.code : undefined) ?? setback.kind;
  if ("code" in setback) return setback.code;
  return setback.status === 2 ? "usage" : "failed";
}
