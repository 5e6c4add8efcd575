import type { AppRouter } from "@taskloom/api";
import { createTRPCClient, TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable } from "@trpc/server/observable";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createCallGate } from "./call-gate.ts";
import { failureOf } from "./failure.ts";
import { changingAccess, gateLink } from "./gate-link.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const settle = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A client whose calls stay open until the test answers them. */
function connect() {
  const gate = createCallGate();
  const open = new Map<string, { answer: () => void; fail: () => void }>();
  const network: TRPCLink<AppRouter> =
    () =>
    ({ op }) =>
      observable((observer) => {
        const fail = () => observer.error(new TRPCClientError("No answer"));
        function answer() {
          observer.next({ result: { data: op.path } });
          observer.complete();
        }
        open.set(op.path, { answer, fail });
        op.signal?.addEventListener("abort", fail);
        return () => open.delete(op.path);
      });
  const api = createTRPCClient<AppRouter>({ links: [gateLink(gate), network] });
  const signOut = () => api.accounts.signOut.mutate(undefined, changingAccess("ends"));
  return { api, gate, open, signOut, paths: () => [...open.keys()] };
}

test("a sign-out withdraws reads, commands and streams, and nothing follows it", async () => {
  const { api, gate, open, signOut, paths } = connect();
  const [settled, onComplete] = [vi.fn(), vi.fn()];
  api.workspaces.current.query().then(settled, settled);
  api.tasks.delete.mutate({ task: "ENG-1" }, { context: { commandId: "1" } }).catch(settled);
  api.events.stream.subscribe({ after: 0 }, { onComplete });
  expect(paths()).toHaveLength(3);

  const done = signOut();
  await settle();
  expect(paths()).toEqual(["accounts.signOut"]);
  expect(onComplete).toHaveBeenCalledOnce();
  open.get("accounts.signOut")?.answer();
  await done;
  api.events.stream.subscribe({ after: 0 }, { onData: vi.fn() });
  await settle(60_000);
  expect(paths()).toEqual([]);
  expect(settled).not.toHaveBeenCalled();
  expect(gate.ended.aborted).toBe(true);
});

test.each([
  ["fails", "ends", "fail"],
  ["renews the session", "renews", "answer"],
] as const)("calls go on after a change that %s", async (_, access, outcome) => {
  const { api, gate, open, paths } = connect();
  const read = api.workspaces.current.query();
  api.accounts.signOut.mutate(undefined, changingAccess(access)).catch(() => undefined);
  api.events.stream.subscribe({ after: 0 }, { onData: vi.fn() }).unsubscribe();
  void api.accounts.updateProfile.mutate({ name: "Ana" });
  await settle();
  open.get("accounts.signOut")?.[outcome]();
  await settle();
  expect(paths().sort()).toEqual(["accounts.updateProfile", "workspaces.current"]);
  open.get("workspaces.current")?.answer();
  expect(await read).toBe("workspaces.current");
  expect(gate.ended.aborted).toBe(false);
});

test("a write that cannot be repeated is waited for, but not for ever", async () => {
  const { api, signOut, paths } = connect();
  void api.accounts.updateProfile.mutate({ name: "Ana" });
  void signOut();
  await settle(2_999);
  expect(paths()).toEqual(["accounts.updateProfile"]);
  await settle(1);
  expect(paths()).toEqual(["accounts.updateProfile", "accounts.signOut"]);
});

test("a sign-out that is never answered fails, and lets the other calls go on", async () => {
  const { api, signOut, paths } = connect();
  const failed = signOut().catch(failureOf);
  void api.workspaces.current.query();
  await settle(30_000);
  expect(await failed).toMatchObject({ code: "unavailable" });
  expect(paths()).toEqual(["workspaces.current"]);
});

test("a caller can still cancel its own read", async () => {
  const { api, paths } = connect();
  const stop = new AbortController();
  const read = api.workspaces.current.query(undefined, { signal: stop.signal });
  stop.abort();
  await expect(read).rejects.toThrow("No answer");
  expect(paths()).toEqual([]);
});
