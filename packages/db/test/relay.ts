import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";

/** PostgreSQL ends its answer to each statement with these bytes. */
const READY = "Z\0\0\0\x05";

/** A second address for the database at `url`, at which it can be made to fail. */
export async function startDatabaseRelay(url: string) {
  const target = new URL(url);
  const sockets = new Set<Socket>();
  let state: "open" | "cut" | "silent" = "open";
  let statements = 0;

  const relay = createServer((near) => {
    if (state === "cut") return void near.resetAndDestroy();
    const far = connect(Number(target.port), target.hostname);
    far.on("data", (bytes) => (statements += bytes.toString("latin1").split(READY).length - 1));
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from.setNoDelay());
      from.on("data", (bytes) => state === "open" && to.write(bytes));
      from.on("error", () => undefined);
      from.on("close", () => sockets.delete(from) && to.destroySoon());
    }
  }).listen(0, target.hostname);
  await once(relay, "listening");

  function become(next: typeof state) {
    state = next;
    if (next !== "silent") for (const socket of sockets) socket.destroy();
  }

  const relayed = new URL(url);
  // A server listening on TCP has this kind of address.
  relayed.port = String((relay.address() as AddressInfo).port);
  return {
    url: relayed.href,
    /** How many statements have been answered. */
    statements: () => statements,
    /** As a database that has stopped: connections are ended. */
    cut: () => become("cut"),
    /** As a frozen machine or a broken network: connections stay open, and nothing arrives. */
    silence: () => become("silent"),
    mend: () => become("open"),
    [Symbol.dispose]() {
      become("cut");
      relay.close();
    },
  };
}
