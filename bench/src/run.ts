import { cpus, totalmem } from "node:os";
import path from "node:path";
import { measureBrowser, type BrowserFigures } from "./browser.ts";
import { createClient, type Client } from "./client.ts";
import type { Figure } from "./measures/figure.ts";
import { clientCommand, idleMemory, typeCheck, warmStart } from "./measures/footprint.ts";
import { measureReads } from "./measures/reads.ts";
import { measureStreams, type Fanout } from "./measures/streams.ts";
import { measureEvents, measureWrites } from "./measures/writes.ts";
import { startServer, startTaskloom, type Server } from "./processes.ts";
import { PEOPLE } from "./seed/content.ts";
import { LARGEST, seedDatabases, SIZES, type Databases, type Size } from "./seed/databases.ts";
import { addProject, PASSWORD, WORKSPACE } from "./seed/workspace.ts";

/** All that one run measures. A name that ends in `@SIZE` is at that many tasks. */
export interface Results {
  machine: Record<"cpu" | "node" | "postgres", string> & Record<"cores" | "memoryGiB", number>;
  reads: Record<string, Figure>;
  events: Record<string, Figure>;
  writes: Record<string, Figure>;
  browser: BrowserFigures;
  streams: Fanout[];
  idleMiB: number;
  milliseconds: Record<"warmStart" | "command" | "node" | "typeCheck", number>;
}

type Announce = (step: string) => void;

/** Seeds the databases in `folder`, and takes every measure in turn. */
export async function runBenchmark(folder: string, announce: Announce): Promise<Results> {
  announce("Seeding 1,000, 10,000 and 100,000 tasks");
  await using databases = await seedDatabases(folder);
  const { command, ...served } = await measureServers(folder, databases, announce);
  announce("1,000 open streams");
  const largest = databases.urlOf(LARGEST);
  const streams = await measureStreams(path.join(folder, "streams"), largest, databases.token);
  announce("A warm start, and the type check");
  const milliseconds = {
    warmStart: await warmStart(path.join(folder, "start")),
    ...command,
    typeCheck: await typeCheck(),
  };
  const machine = {
    cpu: cpus()[0]?.model ?? "",
    cores: cpus().length,
    memoryGiB: Math.round(totalmem() / 2 ** 30),
    node: process.versions.node,
    postgres: databases.version,
  };
  return { machine, ...served, streams, milliseconds };
}

type Served = Omit<Results, "machine" | "streams" | "milliseconds"> & {
  command: Awaited<ReturnType<typeof clientCommand>>;
};

/** What is measured with the floor and a server of each size running. Reads come before writes add tasks. */
async function measureServers(
  folder: string,
  { urlOf, token }: Databases,
  announce: Announce,
): Promise<Served> {
  await using running = new AsyncDisposableStack();
  const serve = async (size: Size): Promise<Server> =>
    running.use(await startTaskloom(path.join(folder, `${size}`), { DATABASE_URL: urlOf(size) }));
  const apiOf = ({ url }: Server): Client => createClient(`${url}/api/v1`, token);

  announce("Idle memory");
  const largest = await serve(LARGEST);
  const idleMiB = await idleMemory(largest, token);

  const floorProgram = [path.join(import.meta.dirname, "floor.ts")];
  const bare = running.use(await startServer(floorProgram, { DATABASE_URL: urlOf("floor") }));
  const floor = createClient(bare.url);
  const apis = new Map<Size, Client>();
  for (const size of SIZES) apis.set(size, apiOf(size === LARGEST ? largest : await serve(size)));

  announce("Reads");
  const reads = await measureReads(floor, apis);
  const command = await clientCommand(largest, token);
  announce("The board in Chromium");
  await addProject(apiOf(largest), "FEW", 100);
  const browser = await measureBrowser({
    url: largest.url,
    email: PEOPLE[0] ?? "",
    password: PASSWORD,
    workspace: WORKSPACE,
    small: "FEW",
    large: "ENG",
  });
  announce("Writes, and their events");
  const writes = await measureWrites(floor, apis);
  const events = await measureEvents(floor, { writer: apiOf(largest), listener: apiOf(largest) });
  return { reads, writes, events, browser, idleMiB, command };
}
