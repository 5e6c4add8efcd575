import { mkdir, open, opendir, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { checkKey, type FileStore } from "./store.ts";

/** Ends the name of a file that is still being written. No key has a dot. */
const UNFINISHED = ".part";

function ifMissing(error: unknown): undefined {
  if (error instanceof Error && "code" in error && error.code === "ENOENT") return undefined;
  throw error;
}

/** Keeps files under `root`, which is made by the first write. */
export function createFolderStore(root: string): FileStore {
  const pathOf = (key: string): string => path.join(root, checkKey(key));

  return {
    async write(key, bytes) {
      const file = pathOf(key);
      await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
      // Opened here, so that it cannot appear after a failure has removed it.
      const handle = await open(file + UNFINISHED, "w", 0o600);
      try {
        // Flushed to the disk before the database is told of it.
        await pipeline(bytes, handle.createWriteStream({ flush: true }));
        await rename(file + UNFINISHED, file);
        // Or a power cut could undo the rename, and leave a row without its bytes.
        await using folder = await open(path.dirname(file));
        if (process.platform !== "win32") await folder.sync();
      } catch (error) {
        await rm(file + UNFINISHED, { force: true });
        throw error;
      }
    },

    async read(key, range) {
      const handle = await open(pathOf(key)).catch(ifMissing);
      return handle?.createReadStream(range);
    },

    async remove(key) {
      await rm(pathOf(key), { force: true });
      await rm(pathOf(key) + UNFINISHED, { force: true });
    },

    async *list(folder) {
      const entries = await opendir(pathOf(folder), { recursive: true }).catch(ifMissing);
      for await (const entry of entries ?? []) {
        if (!entry.isFile() || entry.name.includes(".")) continue;
        const file = path.join(entry.parentPath, entry.name);
        const found = await stat(file).catch(ifMissing);
        const key = path.relative(root, file).replaceAll(path.sep, "/");
        if (found) yield { key, size: found.size };
      }
    },
  };
}
