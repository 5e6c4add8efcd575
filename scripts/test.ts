// Every test, against the production build. Those that need nginx run with --proxy, and only then.
import path from "node:path";
import { buildIfStale } from "./lib/build-if-stale.ts";
import { ensureChromium } from "./lib/chromium.ts";
import { quietly, root, runOrExit, turbo } from "./lib/run.ts";

// First, so that a missing browser or a password prompt does not come minutes into the run.
process.env.TASKLOOM_CHROMIUM = await ensureChromium();
// The tests start the built command about a hundred times.
process.env.NODE_COMPILE_CACHE = path.join(root, "node_modules/.cache/node");
await runOrExit(turbo("generate"), quietly);
await buildIfStale();
const script = process.argv.includes("--proxy") ? "test:proxy" : "test";
if (script === "test") await runOrExit(["pnpm", "exec", "vitest", "run"]);
await runOrExit(["pnpm", "--filter", "@taskloom/e2e", "--fail-if-no-match", "run", script]);
