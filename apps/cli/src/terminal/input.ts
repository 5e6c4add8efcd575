import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { attempt, ok, type Result } from "@taskloom/kit";
import { LIMITS } from "@taskloom/shared";
import { badUsage, type Problem } from "../command.ts";
import type { Terminal } from "./terminal.ts";

/** The longest text that anything takes, at four bytes a character. */
const LONGEST_INPUT = LIMITS.body * 4;

/** All of standard input, less the line break that ends it. */
export async function readInput(terminal: Terminal): Promise<Result<string, Problem>> {
  if (terminal.stdin.isTTY) await terminal.warn(["Type the text, then press Ctrl-D."]);
  const chunks: Buffer[] = [];
  let size = 0;
  // With no encoding set, a stream of bytes gives buffers.
  for await (const chunk of terminal.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > LONGEST_INPUT) {
      return badUsage(`Standard input is over ${LIMITS.body.toLocaleString("en")} characters.`);
    }
    chunks.push(chunk);
  }
  const text = attempt(() =>
    new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks)),
  );
  return text.ok ? ok(text.value.replace(/\r?\n$/, "")) : badUsage("Standard input is not UTF-8.");
}

/** Asks a person for one line. It gives nothing if they press Ctrl-C or Ctrl-D. */
export function ask(
  { stdin, stderr }: Terminal,
  question: string,
  { secret = false } = {},
): Promise<string | undefined> {
  // Readline takes the echo over from the terminal, so a secret's echo can go nowhere.
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({
    input: stdin,
    output: secret ? nowhere : stderr,
    terminal: true,
  });
  if (secret) stderr.write(question);
  return new Promise((resolve) => {
    lines.once("close", () => {
      if (secret) stderr.write("\n");
      resolve(undefined);
    });
    lines.question(question, (answer) => {
      resolve(answer);
      lines.close();
    });
  });
}
