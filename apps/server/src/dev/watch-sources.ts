import { exec } from "node:child_process";
import { globSync } from "node:fs";
import path from "node:path";
import { debounce } from "@taskloom/kit";
import { watch } from "chokidar";

/** Calls `onChange` when code that the server runs changes. Next watches what the pages use. */
export function watchSources(root: string, onChange: () => void): AsyncDisposable {
  const folders = globSync(["apps/server/src", "packages/*/{src,prisma}"], { cwd: root });
  const changed = debounce(onChange, 200);
  // The new client is written under `src`, which then counts as a change of its own.
  const generate = debounce(() => {
    exec("pnpm run generate", { cwd: path.join(root, "packages/db") }, (error) => {
      if (error) console.error(error.message);
    });
  }, 200);

  const watcher = watch(folders, { cwd: root, ignoreInitial: true, ignored: /\.test(-d)?\.ts$/ });
  watcher.on("all", (_event, file) => (file.endsWith(".prisma") ? generate() : changed()));
  watcher.on("error", (error) => console.error(error));
  return {
    [Symbol.asyncDispose]() {
      changed.cancel();
      generate.cancel();
      return watcher.close();
    },
  };
}
