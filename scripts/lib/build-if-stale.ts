import { existsSync, readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { quietly, root, runOrExit, turbo } from "./run.ts";

const dist = path.join(root, "apps/cli/dist");
const stamp = path.join(dist, "source-hash");

interface Plan {
  readonly tasks: readonly { readonly taskId: string; readonly hash: string }[];
}

/**
 * Builds unless the build is from these very sources. Turborepo would not rebuild either, but it
 * would write its cached files again, under a server that may be reading them.
 */
export async function buildIfStale(): Promise<void> {
  const { stdout } = await runOrExit(turbo("build", "--dry=json"), quietly);
  const plan: Plan = JSON.parse(stdout);
  const wanted = plan.tasks.find(({ taskId }) => taskId === "@taskloom/cli#build")?.hash;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;

  console.error("Building Taskloom. This happens once for each version of the code.");
  // Restoring from the cache adds files, and would leave those of another build among them.
  rmSync(dist, { recursive: true, force: true });
  await runOrExit(turbo("build", "--output-logs=errors-only"), quietly);
}
