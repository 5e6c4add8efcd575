// A stand-in for the server: holds the embedded database, and on Ctrl-C writes before it stops.
import { once } from "node:events";
import { startEmbedded } from "../src/embedded/embedded.ts";
import { query } from "./query.ts";

const started = await startEmbedded({ dataDir: process.argv[2] ?? "" });
if (!started.ok) throw new Error(started.error.message);

await using database = started.value;
const interrupted = once(process, "SIGINT");
console.log(database.url);
await interrupted;
await query(database.url, "CREATE TABLE drained AS SELECT true AS done");
