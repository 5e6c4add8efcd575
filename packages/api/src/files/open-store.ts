import path from "node:path";
import { createFolderStore } from "./folder-store.ts";
import type { S3Settings } from "./s3-store.ts";
import type { FileStore } from "./store.ts";

/** The bucket if there is one, and otherwise `files` in the data folder. It touches neither yet. */
export async function openFileStore(dataDir: string, s3?: S3Settings): Promise<FileStore> {
  return s3
    ? (await import("./s3-store.ts")).createS3Store(s3)
    : createFolderStore(path.join(dataDir, "files"));
}
