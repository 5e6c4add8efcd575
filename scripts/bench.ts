// The benchmark, against the production build.
import { become } from "./lib/become.ts";
import { buildIfStale } from "./lib/build-if-stale.ts";
import { quietly, runOrExit, turbo } from "./lib/run.ts";

await runOrExit(turbo("generate"), quietly);
await buildIfStale();
await become("bench/src/main.ts");
