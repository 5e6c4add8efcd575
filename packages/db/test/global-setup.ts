import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";
import { startEmbedded } from "../src/embedded/embedded.ts";
import { migrate } from "../src/migrate.ts";

/** Runs one PostgreSQL for the whole test run. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  await using stack = new AsyncDisposableStack();
  const dataDir = await mkdtemp(path.join(tmpdir(), "taskloom-test-"));
  stack.defer(() => rm(dataDir, { recursive: true, force: true }));

  const started = await startEmbedded({ dataDir });
  if (!started.ok) throw new Error(started.error.message);
  const { url } = stack.use(started.value);

  const migrated = await migrate(url);
  if (!migrated.ok) throw new Error(migrated.error.message);
  project.provide("templateDatabaseUrl", url);

  const running = stack.move();
  return () => running.disposeAsync();
}
