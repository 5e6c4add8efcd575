import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempDisposable, readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "vitest";

const docs = path.resolve(import.meta.dirname, "../../../docs");

/**
 * Runs each `sh` block of a page that calls curl, in order. The block after it is its output:
 * `json` is part of the last answer, and `text` is lines that it prints, up to any `…`.
 */
export async function runShellExamples(page: string, url: string, token: string) {
  const text = await readFile(path.join(docs, page), "utf8");
  const blocks = Array.from(text.matchAll(/^```(\w+)\n(.*?)^```/gms), ([, kind, code]) => ({
    kind,
    code,
  }));
  await using folder = await mkdtempDisposable(path.join(tmpdir(), "taskloom-examples-"));
  const env = { PATH: process.env.PATH, TASKLOOM_URL: url, TASKLOOM_TOKEN: token };
  // A function that one example defines is there for those after it.
  const functions = text.match(/^\w+\(\) \{\n.*?^\}\n/gms) ?? [];

  let count = 0;
  for (const [index, { kind, code }] of blocks.entries()) {
    if (kind !== "sh" || !/^(curl|api) /m.test(code)) continue;
    const shown = blocks[index + 1];
    const lines = shown.kind === "text" ? shown.code.trim().split(/\n+/) : [];
    const printed = (output) => lines.every((line) => output.includes(line.split("…")[0]));
    const output = await run(
      [...functions, code].join("\n"),
      { env, cwd: folder.path },
      (soFar) => lines.length > 0 && printed(soFar),
    );
    if (shown.kind === "text") expect(printed(output), `${code}\n${output}`).toBe(true);
    else
      expect(JSON.parse(output.split(/(?<=\})(?=\{)/).at(-1)), code).toMatchObject(
        JSON.parse(shown.code),
      );
    count += 1;
  }
  return count;
}

/** What `script` prints before it ends, or before it has printed enough, as a stream never ends. */
async function run(script: string, options: object, isEnough: (output: string) => boolean) {
  const stdio = ["ignore", "pipe", "inherit"];
  const shell = spawn("bash", ["--norc", "-ec", script], { ...options, stdio, detached: true });
  const closed = once(shell, "close");
  let output = "";
  for await (const chunk of shell.stdout.setEncoding("utf8")) {
    output += chunk;
    if (!isEnough(output)) continue;
    try {
      process.kill(-shell.pid);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
    break;
  }
  await closed;
  return output;
}
