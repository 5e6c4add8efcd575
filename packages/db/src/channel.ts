import { retry, sleep } from "@taskloom/kit";
import pg from "pg";
import { connect, type Connection } from "./connection.ts";

/** Short messages between all the servers on one database. A hint, not a queue: some may be lost. */
export interface Channel extends AsyncDisposable {
  /** Notifies every listener, this one included. Identical payloads still waiting go out once. */
  send(payload: string): void;
}

interface ChannelOptions {
  readonly onMessage: (payload: string) => void;
  /** Called each time listening starts, the first included: anything sent before was missed. */
  readonly onReconnect: () => void;
  readonly onError: (error: unknown) => void;
}

const maxPayloadBytes = 7_999;
const maxPending = 10_000;
const reconnectPauseMs = 100;
/** The first message goes at once. Those that follow within this time go together, after it. */
const gatherMs = 30;

/** Listens and notifies on one dedicated connection, which it reopens until it is disposed. */
export function createChannel(url: string, name: string, options: ChannelOptions): Channel {
  const { onMessage, onReconnect, onError } = options;
  const stop = new AbortController();
  const { signal } = stop;
  const pending = new Set<string>();
  let current: Connection | undefined;
  let sending: Promise<void> | undefined;

  function guarded(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      onError(error);
    }
  }

  async function drain(connection: Connection): Promise<void> {
    // Lets the rest of this tick's payloads join the batch.
    await Promise.resolve();
    while (pending.size > 0) {
      const batch = [...pending];
      pending.clear();
      try {
        await connection.query("SELECT pg_notify($1, unnest($2::text[]))", [name, batch]);
      } catch (error) {
        for (const payload of batch) pending.add(payload);
        onError(error);
        await connection.end();
        break;
      }
      await sleep(gatherMs);
    }
    sending = undefined;
  }

  function flush(): void {
    if (current) sending ??= drain(current);
  }

  async function listen(): Promise<Connection> {
    let connection: Connection | undefined;
    try {
      connection = await connect(url, { query_timeout: 10_000 });
      connection.on("notification", ({ payload = "" }) => guarded(() => onMessage(payload)));
      await connection.query(`LISTEN ${pg.escapeIdentifier(name)}`);
      return connection;
    } catch (error) {
      await connection?.end();
      if (!signal.aborted) onError(error);
      throw error;
    }
  }

  async function serve(): Promise<void> {
    await using connection = await listen();
    if (signal.aborted) return;
    current = connection;
    guarded(onReconnect);
    flush();
    const error = await connection.closed;
    current = undefined;
    if (error) onError(error);
  }

  async function run(): Promise<void> {
    for (;;) {
      await retry(serve, { attempts: Infinity, baseDelayMs: 100, maxDelayMs: 5_000, signal });
      await sleep(reconnectPauseMs, { signal });
    }
  }

  const running = run().catch((error: unknown) => {
    if (!signal.aborted) onError(error);
  });

  return {
    send(payload) {
      // PostgreSQL would reject such a payload, and with it the whole batch, on every attempt.
      if (Buffer.byteLength(payload) > maxPayloadBytes || payload.includes("\0")) {
        throw new RangeError(`A payload is at most ${maxPayloadBytes} bytes, with no NUL.`);
      }
      if (signal.aborted || pending.size >= maxPending) return;
      pending.add(payload);
      flush();
    },
    async [Symbol.asyncDispose]() {
      stop.abort();
      await sending;
      await current?.end();
      await running;
    },
  };
}
