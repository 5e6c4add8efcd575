import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./run.ts";

/** Runs a module in this very process, so that signals and the exit status need no relay. */
export async function become(file: string, firstArgs: string[] = []): Promise<void> {
  // npm needs `--` before a script's flags, so people type it. pnpm passes it on.
  const args = process.argv.slice(2).filter((arg, index) => index > 0 || arg !== "--");
  process.argv.splice(2, Infinity, ...firstArgs, ...args);
  await import(pathToFileURL(path.join(root, file)).href);
}
