import type { AppRouter } from "@taskloom/api";
import { openStream } from "@taskloom/api/testing/clients";
import { sleep } from "@taskloom/kit";
import {
  createTRPCClient,
  httpLink,
  splitLink,
  TRPCClientError,
  type TRPCLink,
} from "@trpc/client";
import { observable } from "@trpc/server/observable";
import { mutationHeaders } from "../../src/api/links.ts";
import type { Chance } from "./chance.ts";

const FAULTS = ["lost request", "lost answer", "duplicate", "late", "bad gateway"] as const;
const LONGEST_DELAY_MS = 15;

/** How often each thing happened, over all seeds. */
export type Tally = Record<string, number>;

export function count(tally: Tally, what: string) {
  tally[what] = (tally[what] ?? 0) + 1;
}

/** One browser's way to the server: real HTTP, on which `chance` decides what goes wrong. */
export function createNetwork(url: string, token: string, chance: Chance, tally: Tally) {
  const state = { isUp: true, isFaulty: true };
  const strays: Promise<unknown>[] = [];
  const streams = new Set<() => void>();
  const delay = (times = 1) => sleep(state.isFaulty ? chance.below(LONGEST_DELAY_MS * times) : 0);
  const unanswered = () => new TypeError("Failed to fetch");

  async function send(input, init) {
    // What has left the browser cannot be called back.
    async function pass() {
      const response = await fetch(input, { ...init, signal: null });
      return new Response(await response.text(), response);
    }
    if (!state.isUp) throw unanswered();
    const fault = state.isFaulty && chance.below(3) === 0 ? chance.pick(FAULTS) : undefined;
    if (fault) count(tally, fault);
    // A late request arrives after its sender has given it up.
    if (fault === "late" || fault === "duplicate") strays.push(delay(5).then(pass));
    if (fault === "late" || fault === "lost request") throw unanswered();
    const passing = delay().then(pass);
    strays.push(passing);
    const response = await passing;
    await delay();
    if (fault === "lost answer" || !state.isUp) throw unanswered();
    return fault === "bad gateway" ? new Response("Bad Gateway", { status: 502 }) : response;
  }

  const streamLink: TRPCLink<AppRouter> =
    () =>
    ({ op }) =>
      observable((observer) => {
        let isOpen = state.isUp;
        const drop = () => observer.error(TRPCClientError.from(unanswered()));
        const opening = isOpen ? openStream(url, token, Object(op.input)) : undefined;
        async function follow() {
          const stream = await opening;
          for (let data; isOpen && (data = await stream?.next());) {
            if (chance.below(4) === 0) await delay();
            if (isOpen) observer.next({ result: { data: { data } } });
          }
        }
        streams.add(drop);
        follow().then(drop, drop);
        return () => {
          isOpen = false;
          streams.delete(drop);
          void opening?.then((stream) => stream[Symbol.dispose]());
        };
      });

  const calls = httpLink<AppRouter>({
    url: `${url}/api/trpc`,
    fetch: send,
    headers: ({ op }) => ({ authorization: `Bearer ${token}`, ...mutationHeaders(op) }),
  });
  const isStream = (op) => op.type === "subscription";

  return {
    state,
    api: createTRPCClient<AppRouter>({
      links: [splitLink({ condition: isStream, true: streamLink, false: calls })],
    }),
    dropStreams: () => [...streams].forEach((drop) => drop()),
    /** Resolves when every request so far has reached the server and been answered. */
    drained: () => Promise.all(strays),
  };
}

export type Network = ReturnType<typeof createNetwork>;
