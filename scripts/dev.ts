import { become } from "./lib/become.ts";
import { expectToBeStopped, quietly, runOrExit, turbo } from "./lib/run.ts";

expectToBeStopped();
await runOrExit(turbo("generate"), quietly);
await become("apps/server/src/dev/main.ts");
