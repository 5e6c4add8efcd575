import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { err, ok, type Result } from "@taskloom/kit";

/** Why a command did not do its job: one line for standard error, and the exit status. */
export interface Problem {
  readonly status: 1 | 2;
  readonly message: string;
}

/** How a command ended. */
export type Outcome = Result<undefined, Problem>;

/** The work was tried and failed. */
export function failed(message: string): Result<never, Problem> {
  return err({ status: 1, message });
}

/** The command was called wrongly, and nothing was changed. */
export function badUsage(message: string): Result<never, Problem> {
  return err({ status: 2, message });
}

/** A flag takes a value if it has a `value` to show in the help, and is a switch if not. */
type Flag = { readonly about: string; readonly value?: string; readonly required?: true };

type Values<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]: Flags[Name] extends { value: string }
    ? string | (Flags[Name] extends { required: true } ? never : undefined)
    : true | undefined;
};

interface Definition<Flags extends Record<string, Flag>> {
  /** The words that call it, such as `admin create-user`. */
  readonly name: string;
  readonly about: string;
  readonly flags: Flags;
  readonly run: (values: Values<Flags>) => Promise<Outcome>;
}

/** A command of the CLI, ready to be given its arguments. */
export interface Command {
  readonly name: string;
  readonly about: string;
  run(args: string[]): Promise<Outcome>;
}

/** Makes a command whose parsing, help and value types all come from one table of flags. */
export function defineCommand<const Flags extends Record<string, Flag>>(
  definition: Definition<Flags>,
): Command {
  const { name, about, flags } = definition;
  return {
    name,
    about,
    async run(args) {
      if (args.includes("--help") || args.includes("-h")) {
        console.log(helpFor(name, about, flags));
        return ok();
      }
      const values = parseFlags(flags, args);
      if (!values.ok) return badUsage(`${values.error} See "taskloom ${name} --help".`);
      // `parseFlags` has checked every flag against the table that this type is computed from.
      return definition.run(values.value as Values<Flags>);
    },
  };
}

function parseFlags(flags: Record<string, Flag>, args: string[]): Result<object, string> {
  const known = new Map(Object.entries(flags));
  const options: ParseArgsOptionsConfig = {};
  for (const [name, { value }] of known) options[name] = { type: value ? "string" : "boolean" };

  // Not strict, because Node's own messages run to several lines.
  const { values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "positional") return err(`Unexpected ${JSON.stringify(token.value)}.`);
    if (token.kind !== "option") continue;
    const flag = known.get(token.name);
    if (!flag) return err(`Unknown flag ${JSON.stringify(token.rawName)}.`);
    const hasValue =
      token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (flag.value && !hasValue) return err(`${token.rawName} needs a value.`);
    if (!flag.value && hasValue) return err(`${token.rawName} takes no value.`);
  }
  const missing = [...known].filter(([name, flag]) => flag.required && !(name in values));
  if (missing.length > 0) return err(`Missing ${missing.map(([name]) => `--${name}`).join(", ")}.`);
  return ok(values);
}

function helpFor(name: string, about: string, flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([key, flag]) => ({
    ...flag,
    name: flag.value ? `--${key} ${flag.value}` : `--${key}`,
  }));
  const usage = rows.map((row) => (row.required ? row.name : `[${row.name}]`));
  return `Usage: taskloom ${name} ${usage.join(" ")}\n\n${about}\n\n${formatRows(rows)}`;
}

/** Lines up names and what they mean, for help texts. */
export function formatRows(rows: readonly { name: string; about: string }[]): string {
  const width = Math.max(...rows.map(({ name }) => name.length));
  return rows.map(({ name, about }) => `  ${name.padEnd(width)}  ${about}`).join("\n");
}
