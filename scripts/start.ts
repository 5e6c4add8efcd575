import { become } from "./lib/become.ts";
import { buildIfStale } from "./lib/build-if-stale.ts";
import { expectToBeStopped } from "./lib/run.ts";

expectToBeStopped();
await buildIfStale();
await become("bin/taskloom.js", ["serve"]);
