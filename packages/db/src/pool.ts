import { Socket } from "node:net";
import { sleep } from "@taskloom/kit";
import pg from "pg";
import { connect, connectionConfig, sessionSettings } from "./connection.ts";

const stallMs = 1_000;
/** Counted in steps, so that a pause of this process does not pass for the database's silence. */
const probe = { steps: 8, stepMs: 500 };

/**
 * A pool that fails fast when PostgreSQL is frozen or cut off, which TCP takes minutes to notice.
 * When queries wait and nothing arrives, it knocks with a new connection. If that gets not one byte
 * either, the waiting queries fail, and new ones fail at once until a knock is answered.
 */
export function createPool(url: string): pg.Pool {
  const sockets = new Set<Socket>();
  let isAway = false;

  const pool = new pg.Pool({
    ...connectionConfig(url),
    // A statement goes out without waiting for the answer to the one before it.
    pipeline: true,
    stream() {
      const socket = new Socket();
      sockets.add(socket.once("close", () => sockets.delete(socket)));
      // By the next tick, the client listens for its errors.
      if (isAway) process.nextTick(giveUp, socket);
      return socket;
    },
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it; its types lag
    onConnect: (connection) => connection.query(sessionSettings),
  });

  const received = (): number => [...sockets].reduce((sum, { bytesRead }) => sum + bytesRead, 0);
  const isWaiting = (): boolean => pool.totalCount > pool.idleCount;
  let last: number | undefined;
  let isKnocking = false;

  async function check(): Promise<void> {
    if (pool.ended) clearInterval(timer);
    const before = last;
    last = isWaiting() ? received() : undefined;
    const isStalled = last !== undefined && last === before;
    if (isKnocking || !(isStalled || isAway)) return;

    isKnocking = true;
    const answered = await knock(url);
    isKnocking = false;
    isAway = !answered && (isAway || received() <= (before ?? 0));
    if (isAway) sockets.forEach(giveUp);
  }

  const timer = setInterval(() => void check(), stallMs).unref();
  return pool;
}

function giveUp(socket: Socket): void {
  socket.destroy(Object.assign(new Error("The database does not answer"), { code: "ETIMEDOUT" }));
}

/** Whether PostgreSQL says anything to a new connection. A refusal, such as "too many", counts. */
async function knock(url: string): Promise<boolean> {
  const socket = new Socket().unref();
  const over = connect(url, { stream: () => socket }).then(
    (connection) => connection.end().then(() => true),
    () => true,
  );
  for (let step = 0; step < probe.steps; step++) {
    if (await Promise.race([over, sleep(probe.stepMs)])) break;
  }
  socket.destroy();
  return socket.bytesRead > 0;
}
