import { ok } from "@taskloom/kit";
import { badUsage, formatRows, type Command, type Outcome } from "./command.ts";

interface Program {
  readonly commands: readonly Command[];
  readonly version: () => string;
}

/** Finds the command that the first words name, and runs it with the rest. */
export async function dispatch({ commands, version }: Program, args: string[]): Promise<Outcome> {
  for (const command of commands) {
    const words = command.name.split(" ");
    if (words.every((word, index) => args[index] === word)) {
      return command.run(args.slice(words.length));
    }
  }

  const [first, second] = args;
  const group = commands.filter(({ name }) => name.split(" ")[0] === first);
  const asksForHelp = (word: string | undefined): boolean => /^(--help|-h|help)$/.test(word ?? "");
  if (first === undefined) return badUsage(help(commands));
  if (first === "--version" || first === "-v") console.log(version());
  else if (asksForHelp(first)) console.log(help(commands));
  else if (group.length === 0) {
    return badUsage(`Unknown command ${JSON.stringify(first)}. See "taskloom --help".`);
  } else if (asksForHelp(second)) console.log(help(group));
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
