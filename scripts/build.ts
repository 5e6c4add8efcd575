import { buildIfStale } from "./lib/build-if-stale.ts";

await buildIfStale();
console.error("The build is up to date.");
