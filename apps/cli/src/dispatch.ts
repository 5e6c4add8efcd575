import { ok } from "@taskloom/kit";
import { badUsage, formatRows, type Command, type Outcome } from "./command.ts";
import { cannot, hasCode } from "./file-errors.ts";
import type { Terminal } from "./terminal/terminal.ts";

interface Program {
  readonly commands: readonly Command[];
  readonly version: () => string;
}

/** Runs the command that the first words name, reports its failure, and gives the exit status. */
export async function dispatch(
  program: Program,
  args: string[],
  terminal: Terminal,
): Promise<number> {
  const done = await route(program, args, terminal);
  const outcome = done.ok ? checkOutput(terminal) : done;
  if (outcome.ok) return 0;
  await terminal.warn(outcome.error.message.split("\n"));
  return outcome.error.status;
}

/** A reader that has seen enough is no failure, but a full disk is. */
function checkOutput({ closed }: Terminal): Outcome {
  const error: unknown = closed.reason;
  if (!closed.aborted || hasCode(error, "EPIPE")) return ok();
  return cannot("write", "the output", error);
}

async function route(
  { commands, version }: Program,
  args: string[],
  terminal: Terminal,
): Promise<Outcome> {
  const print = (text: string): Promise<void> => terminal.print(text.split("\n"));
  for (const command of commands) {
    const words = command.name.split(" ");
    if (words.every((word, index) => args[index] === word)) {
      return command.run(args.slice(words.length), terminal);
    }
  }

  const [first, second] = args;
  const group = commands.filter(({ name }) => name.split(" ")[0] === first);
  const asksForHelp = (word: string | undefined): boolean => /^(--help|-h|help)$/.test(word ?? "");
  if (first === undefined) return badUsage(help(commands));
  if (first === "--version" || first === "-v") await print(version());
  else if (asksForHelp(first)) await print(help(commands));
  else if (group.length === 0) {
    return badUsage(`Unknown command ${JSON.stringify(first)}. See "taskloom --help".`);
  } else if (asksForHelp(second)) await print(help(group));
  else return badUsage(`Use ${group.map(({ name }) => `"taskloom ${name}"`).join(" or ")}.`);
  return ok();
}

function help(commands: readonly Command[]): string {
  return [
    "Usage: taskloom COMMAND [FLAGS]",
    formatRows(commands),
    'Add --help to a command for its flags. "taskloom --version" prints the version.',
  ].join("\n\n");
}
