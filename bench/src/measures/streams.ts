import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { pool, sleep, withTimeout } from "@taskloom/kit";
import { createClient } from "../client.ts";
import { residentMiB, startTaskloom } from "../processes.ts";

const EDITS = 200;
/** Enough for memory to level off, or to show that it does not. */
const ROUNDS = 16;

/** What some edits cost with this many open streams. */
export interface Fanout {
  streams: number;
  missingEvents: number;
  /** All that the server sent to PostgreSQL, the edits' own statements included. */
  roundTripsPerEdit: number;
  residentMiB: number;
}

/** Passes connections on to PostgreSQL, and counts the times that the server speaks. */
async function countRoundTrips(databaseUrl: string): Promise<Disposable & Relay> {
  const target = new URL(databaseUrl);
  let count = 0;
  const relay = createServer({ noDelay: true }, (near) => {
    const far = connect({ port: Number(target.port), host: target.hostname, noDelay: true });
    near.on("data", () => count++).on("error", () => far.destroy());
    far.on("error", () => near.destroy());
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  // A server that listens on a port has an address of this shape.
  const { port } = relay.address() as AddressInfo;
  return {
    url: Object.assign(new URL(target), { port: String(port) }).href,
    count: () => count,
    [Symbol.dispose]: () => void relay.close(),
  };
}

interface Relay {
  url: string;
  count: () => number;
}

/** The same edits with one stream open, and then again and again with 1,000, on a server of their own. */
export async function measureStreams(
  data: string,
  databaseUrl: string,
  token: string,
): Promise<Fanout[]> {
  using relay = await countRoundTrips(databaseUrl);
  await using server = await startTaskloom(data, { DATABASE_URL: relay.url });
  const api = createClient(`${server.url}/api/v1`, token);
  using open = new DisposableStack();
  const heard: { events: number }[] = [];

  async function listen(): Promise<void> {
    const own = { events: 0 };
    heard.push(own);
    const count = (message: string): number => (own.events += Number(message.includes("Fan-out")));
    open.use(await api.follow("/events/stream", count));
  }
  const missing = (): number =>
    heard.reduce((sum, { events }) => sum + Math.abs(EDITS - events), 0);

  const results: Fanout[] = [];
  for (const [round, streams] of [1, ...Array.from({ length: ROUNDS }, () => 1_000)].entries()) {
    await pool(Array.from({ length: streams - heard.length }), listen, { concurrency: 16 });
    for (const own of heard) own.events = 0;
    const before = relay.count();
    for (let edit = 1; edit <= EDITS; edit++) {
      await api.send("PATCH", `/tasks/ENG-${edit}`, { title: `Fan-out ${round}` });
    }
    await withTimeout(async (signal) => {
      while (missing() > 0) await sleep(20, { signal });
    }, 30_000).catch(() => undefined);
    results.push({
      streams,
      missingEvents: missing(),
      roundTripsPerEdit: (relay.count() - before) / EDITS,
      residentMiB: await residentMiB(server),
    });
  }
  return results;
}
