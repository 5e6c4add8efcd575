// `pnpm bench [--json] [--chart FILE]`. Results go to standard output, and progress to standard error.
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { parseArgs } from "node:util";
import { chart } from "./chart.ts";
import { ROOT, stopServers } from "./processes.ts";
import { report } from "./report.ts";
import { runBenchmark } from "./run.ts";
import { targetsOf } from "./targets.ts";

const LIMIT_MINUTES = 20;

const { values: flags } = parseArgs({
  options: { json: { type: "boolean" }, chart: { type: "string" } },
});

// Not the system's temporary folder: that may be in memory, where a commit waits for no disk.
const cache = path.join(ROOT, "node_modules/.cache");
await mkdir(cache, { recursive: true });
const folder = await mkdtemp(path.join(cache, "bench-"));

// With the servers gone the measure at hand fails, and that closes the database and the rest.
setTimeout(stopServers, LIMIT_MINUTES * 60_000, `It took over ${LIMIT_MINUTES} minutes.`).unref();
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => stopServers("Stopped."));

try {
  const results = await runBenchmark(folder, (step) => console.error(`${step}…`));
  const targets = targetsOf(results);
  if (flags.chart) await writeFile(flags.chart, chart(targets));
  console.log(
    flags.json ? JSON.stringify({ targets, ...results }, null, 2) : report(results, targets),
  );
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  await rm(folder, { recursive: true, force: true });
}
