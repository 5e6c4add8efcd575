// Runs Turborepo tasks with its telemetry off.
import { runOrExit, turbo } from "./lib/run.ts";

await runOrExit(turbo(...process.argv.slice(2), "--output-logs=errors-only"));
