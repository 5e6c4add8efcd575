import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { request, type Page } from "@playwright/test";

/** Holds the page's calls to a procedure back, until the returned function is called. */
export async function holdCalls(page: Page, procedure: string) {
  const gate = Promise.withResolvers<undefined>();
  await page.route(`**/api/trpc/${procedure}*`, async (route) => {
    await gate.promise;
    await route.continue();
  });
  return () => gate.resolve(undefined);
}

/**
 * Lets the server carry out the page's call to a procedure, and holds its answer back. `done`
 * resolves once it is carried out.
 */
export async function holdAnswer(page: Page, procedure: string) {
  const [done, gate] = [Promise.withResolvers<undefined>(), Promise.withResolvers<undefined>()];
  await page.route(`**/api/trpc/${procedure}*`, async (route) => {
    // `route.fetch` would give the browser the answer's cookies at once.
    await using apart = await request.newContext();
    const headers = await route.request().allHeaders();
    const response = await apart.fetch(route.request(), { headers });
    done.resolve(undefined);
    await gate.promise;
    await route.fulfill({ response });
  });
  return { done: done.promise, release: () => gate.resolve(undefined) };
}

/** A second address for the server at `url`, whose connections can be cut like a cable. */
export async function startRelay(url: string) {
  const { hostname, port } = new URL(url);
  const sockets = new Set<Socket>();
  let isCut = false;

  const relay = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(Number(port), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(from);
      from.on("error", () => to.destroy());
      from.on("close", () => sockets.delete(from));
      from.pipe(to);
    }
  }).listen(0, hostname);
  await once(relay, "listening");

  function cut() {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }

  return {
    // A server listening on TCP has this kind of address.
    url: `http://${hostname}:${(relay.address() as AddressInfo).port}`,
    cut,
    mend: () => void (isCut = false),
    [Symbol.dispose]() {
      cut();
      relay.close();
    },
  };
}
