import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder that lasts for one test. It has a space in its name, and only its owner may enter. */
export async function scratchFolder(): Promise<string> {
  const folder = await mkdtemp(path.join(tmpdir(), "taskloom test-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}
