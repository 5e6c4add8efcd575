import { PassThrough, Readable, Writable } from "node:stream";
import { clientCommands } from "../src/client-commands.ts";
import { dispatch } from "../src/dispatch.ts";
import { createTerminal } from "../src/terminal/terminal.ts";

interface Options {
  env?: Record<string, string>;
  stdin?: string | Buffer | PassThrough;
  /** Makes the output a terminal this wide. Otherwise it is a pipe. */
  columns?: number;
  commands?: typeof clientCommands;
}

/** Starts the CLI in this process. */
export function start(args: string[], options: Options = {}) {
  const { env = {}, stdin = "", columns, commands = clientCommands } = options;
  const output = { stdout: "", stderr: "" };
  const stop = new AbortController();
  let failure: string | undefined;
  const sink = (name: keyof typeof output) =>
    new Writable({
      write(chunk, _encoding, done) {
        if (failure && name === "stdout")
          return done(Object.assign(new Error(`${failure}: it failed, write`), { code: failure }));
        output[name] += chunk;
        done();
      },
    });
  const terminal = createTerminal(
    {
      // No test may find the login of whoever runs it.
      env: { XDG_CONFIG_HOME: "/nonexistent", ...env },
      stdin: stdin instanceof PassThrough ? stdin : Readable.from([Buffer.from(stdin)]),
      stdout: Object.assign(sink("stdout"), { isTTY: columns !== undefined, columns }),
      stderr: sink("stderr"),
    },
    () => stop.signal,
  );
  const ended = dispatch({ commands, version: () => "1" }, args, terminal).then((status) => ({
    status,
    ...output,
  }));
  return {
    output,
    ended,
    failWrites: (code: string) => void (failure = code),
    pressCtrlC: () => stop.abort(),
  };
}

/** Runs the CLI in this process, to its end. */
export const run = (args: string[], options?: Options) => start(args, options).ended;
