import type { Readable, Writable } from "node:stream";
import { styleText } from "node:util";
import { safeJson, safeLine } from "./safe-text.ts";

/** A piece of a line, and how it looks where there is colour. */
export interface Span {
  readonly text: string;
  readonly style?: "bold" | "dim" | "red" | "yellow" | "green" | "cyan" | undefined;
}

/** One line of output. */
export type Line = string | readonly (string | Span)[];

type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** The part of `process` that commands use. */
export interface Streams {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
}

/**
 * A command's way to the outside. Every piece of text is made safe here, and colour is added
 * afterwards, so nothing that a task holds can move the cursor or start a line.
 */
export interface Terminal extends Pick<Streams, "env" | "stdin" | "stderr"> {
  /** The room on a line. A pipe has no limit. */
  readonly columns: number;
  /** Aborts, with the error, once the output cannot be written, as after `| head`. */
  readonly closed: AbortSignal;
  /** From now on Ctrl-C and the like abort this signal, and no longer end the process. */
  listenForStop(): AbortSignal;
  /** Writes results. It resolves once they are taken, so a slow reader slows the command. */
  print(lines: readonly Line[]): Promise<void>;
  printJson(value: unknown): Promise<void>;
  /** Writes a file exactly as it is. Only a screen gets it without its control characters. */
  printBytes(bytes: Uint8Array): Promise<void>;
  /** Writes progress and problems, to standard error. */
  warn(lines: readonly Line[]): Promise<void>;
}

/** Wraps a process's streams. */
export function createTerminal(streams: Streams, listenForStop: () => AbortSignal): Terminal {
  const { env, stdout, stderr } = streams;
  const closed = new AbortController();
  // A closed pipe or terminal must not crash a server that still has a database to stop.
  stdout.on("error", (error) => closed.abort(error));
  stderr.on("error", () => undefined);

  function write(stream: Output, lines: readonly Line[]): Promise<void> {
    const colored = stream.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb";
    const paint = (piece: string | Span): string => {
      const { text, style }: Span = typeof piece === "string" ? { text: piece } : piece;
      const safe = safeLine(text);
      return colored && style ? styleText(style, safe, { validateStream: false }) : safe;
    };
    const text = lines.map((line) => `${[line].flat().map(paint).join("")}\n`).join("");
    return send(stream, text);
  }

  function send(stream: Output, data: string | Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      stream.write(data, (error) => {
        if (error && stream === stdout) closed.abort(error);
        resolve();
      });
    });
  }

  const decoder = new TextDecoder();
  function forScreen(bytes: Uint8Array): string {
    const text = decoder.decode(bytes, { stream: true });
    return text.replaceAll("\r", "").split("\n").map(safeLine).join("\n");
  }

  return {
    env,
    stderr,
    // Node opens standard input when it is first asked for, which most commands never do.
    get stdin() {
      return streams.stdin;
    },
    columns: stdout.isTTY && stdout.columns ? stdout.columns : Infinity,
    closed: closed.signal,
    listenForStop,
    print: (lines) => write(stdout, lines),
    printJson: (value) => write(stdout, [safeJson(value)]),
    printBytes: (bytes) => send(stdout, stdout.isTTY ? forScreen(bytes) : bytes),
    warn: (lines) => write(stderr, lines),
  };
}
