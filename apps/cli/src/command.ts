import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { err, ok, type Result } from "@taskloom/kit";
import type { Terminal } from "./terminal/terminal.ts";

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
interface Flag {
  readonly about: string;
  readonly value?: string;
  readonly required?: true;
  /** It may be repeated, and its value is a list. */
  readonly many?: true;
  /** It is given by its place, in the order of the table, and not by its name. */
  readonly positional?: true;
}

/** The values that a table of flags is parsed into. */
export type Values<Flags extends Record<string, Flag>> = {
  readonly [Name in keyof Flags]: Flags[Name] extends { value: string }
    ? | (Flags[Name] extends { many: true } ? string[] : string)
      | (Flags[Name] extends { required: true } ? never : undefined)
    : true | undefined;
};

interface Definition<Flags extends Record<string, Flag>> {
  /** The words that call it, such as `admin create-user`. */
  readonly name: string;
  readonly about: string;
  readonly flags: Flags;
  /** Whole command lines, for the help. */
  readonly examples?: readonly string[];
  readonly run: (values: Values<Flags>, terminal: Terminal) => Promise<Outcome>;
}

/** A command of the CLI, ready to be given its arguments. */
export interface Command {
  readonly name: string;
  readonly about: string;
  run(args: string[], terminal: Terminal): Promise<Outcome>;
}

/** Makes a command whose parsing, help and value types all come from one table of flags. */
export function defineCommand<const Flags extends Record<string, Flag>>(
  definition: Definition<Flags>,
): Command {
  const { name, about, flags } = definition;
  return {
    name,
    about,
    async run(args, terminal) {
      const beforeDashes = args.slice(0, args.includes("--") ? args.indexOf("--") : undefined);
      if (beforeDashes.includes("--help") || beforeDashes.includes("-h")) {
        await terminal.print(helpFor(definition).split("\n"));
        return ok();
      }
      const values = parseFlags(flags, args);
      if (!values.ok) return badUsage(`${values.error} See "taskloom ${name} --help".`);
      // `parseFlags` has checked every flag against the table that this type is computed from.
      return definition.run(values.value as Values<Flags>, terminal);
    },
  };
}

function parseFlags(flags: Record<string, Flag>, args: string[]): Result<object, string> {
  const all = Object.entries(flags);
  const named = new Map(all.filter(([, flag]) => !flag.positional));
  const places = all.filter(([, flag]) => flag.positional).map(([name]) => name);
  const options: ParseArgsOptionsConfig = {};
  for (const [name, { value, many = false }] of named)
    options[name] = { type: value ? "string" : "boolean", multiple: many };

  // Not strict, because Node's own messages run to several lines.
  const { values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === "positional") {
      const name = places.shift();
      if (name === undefined) return err(`Unexpected ${JSON.stringify(token.value)}.`);
      values[name] = token.value;
    }
    if (token.kind !== "option") continue;
    const flag = named.get(token.name);
    if (!flag) return err(`Unknown flag ${JSON.stringify(token.rawName)}.`);
    const hasValue =
      token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (flag.value && !hasValue) return err(`${token.rawName} needs a value.`);
    if (!flag.value && hasValue) return err(`${token.rawName} takes no value.`);
  }
  const missing = all
    .filter(([name, flag]) => flag.required && !(name in values))
    .map(([name, flag]) => (flag.positional ? flag.value : `--${name}`));
  return missing.length > 0 ? err(`Missing ${missing.join(", ")}.`) : ok(values);
}

/** Past this many, optional flags are only listed below the usage line. */
const FLAGS_IN_USAGE = 7;

function helpFor<Flags extends Record<string, Flag>>(definition: Definition<Flags>): string {
  const { name, about, flags, examples } = definition;
  const rows = Object.entries<Flag>(flags).map(([key, flag]) => ({
    ...flag,
    name: [flag.positional ? "" : `--${key}`, flag.value ?? ""].join(" ").trim(),
  }));
  const shown =
    rows.length > FLAGS_IN_USAGE ? rows.filter((row) => row.required ?? row.positional) : rows;
  const usage = shown.map((row) => (row.required ? row.name : `[${row.name}]`));
  if (shown.length < rows.length) usage.push("[FLAGS]");
  return [
    ["Usage: taskloom", name, ...usage].join(" "),
    about,
    ...(rows.length > 0 ? [formatRows(rows)] : []),
    ...(examples ? [["Examples:", ...examples].join("\n  ")] : []),
  ].join("\n\n");
}

/** Lines up names and what they mean, for help texts. */
export function formatRows(rows: readonly { name: string; about: string }[]): string {
  const width = Math.max(...rows.map(({ name }) => name.length));
  return rows.map(({ name, about }) => `  ${name.padEnd(width)}  ${about}`).join("\n");
}
