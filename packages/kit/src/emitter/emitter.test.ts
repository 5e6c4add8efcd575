import { getEventListeners } from "node:events";
import { afterEach, expect, test, vi } from "vitest";
import { settled } from "../../test/deferred.ts";
import { createEmitter } from "./emitter.ts";

function setUp() {
  const onError = vi.fn();
  const emitter = createEmitter<{ count: number; closed: undefined }>({ onError });
  const heard: string[] = [];
  const hear = (who: string) => (payload?: number) => void heard.push(`${who}${payload ?? ""}`);
  return { emitter, onError, heard, hear };
}

const boom = new Error("boom");
const explode = () => {
  throw boom;
};
afterEach(() => void vi.restoreAllMocks());

test("its owner is told once of each subscription that starts or ends", () => {
  const counts: number[] = [];
  const emitter = createEmitter<{ ping: undefined }>({
    onListenersChange: () => counts.push(emitter.listenerCount()),
  });
  const leave = emitter.on("ping", () => undefined);
  emitter.once("ping", () => undefined);
  emitter.emit("ping");
  leave();
  leave();
  expect(counts).toEqual([1, 2, 1, 0]);
});

test("listeners hear their own event, in order, before those of every event", () => {
  const { emitter, heard, hear } = setUp();
  emitter.onAny(({ name, payload }) => hear(name)(payload));
  emitter.on("count", hear("a"));
  emitter.on("count", hear("b"));
  emitter.on("closed", hear("c"));
  emitter.emit("count", 0);
  emitter.emit("closed");
  expect(heard).toEqual(["a0", "b0", "count0", "c", "closed"]);
});

test("a listener that throws or rejects is reported and skips nobody", async () => {
  const { emitter, onError, heard, hear } = setUp();
  emitter.on("count", explode);
  emitter.on("count", () => Promise.reject("later"));
  emitter.on("count", hear("a"));
  emitter.emit("count", 1);
  expect(heard).toEqual(["a1"]);
  await settled();
  expect(onError.mock.calls).toEqual([
    [boom, "count"],
    ["later", "count"],
  ]);
});

test.each([
  ["there is no onError", {}, boom],
  ["onError throws too", { onError: explode }, expect.any(AggregateError)],
])("a failure reaches the console when %s", (_, options, logged) => {
  const log = vi.spyOn(console, "error").mockReturnValue();
  const emitter = createEmitter<{ closed: undefined }>(options);
  const next = vi.fn();
  emitter.on("closed", explode);
  emitter.on("closed", next);
  emitter.emit("closed");
  expect(log.mock.calls).toEqual([[logged]]);
  expect(next).toHaveBeenCalledOnce();
});

test("a listener that leaves during an emit skips nobody else", () => {
  const { emitter, heard, hear } = setUp();
  const leaveFirst = emitter.on("count", () => {
    leaveFirst();
    leaveThird();
  });
  emitter.on("count", hear("second"));
  const leaveThird = emitter.on("count", hear("third"));
  emitter.on("count", hear("fourth"));
  emitter.emit("count", 1);
  expect(heard).toEqual(["second1", "fourth1"]);
});

test("a listener that joins during an emit waits for the next", () => {
  const { emitter, heard, hear } = setUp();
  emitter.once("count", () => {
    emitter.on("count", hear("late"));
    emitter.onAny(({ payload }) => hear("any")(payload));
  });
  emitter.emit("count", 1);
  emitter.emit("count", 2);
  expect(heard).toEqual(["late2", "any2"]);
});

test("once runs once, whoever emits again from inside the emit", () => {
  const { emitter, heard, hear } = setUp();
  emitter.once("count", (count) => {
    hear("a")(count);
    emitter.emit("count", count + 1);
  });
  emitter.once("count", hear("b"));
  emitter.emit("count", 1);
  expect(heard).toEqual(["a1", "b2"]);
  expect(emitter.listenerCount()).toBe(0);
});

test("one function can hold two subscriptions, and off ends them all", () => {
  const { emitter, heard, hear } = setUp();
  const listener = hear("a");
  const leave = emitter.on("count", listener);
  emitter.on("count", listener);
  leave();
  emitter.emit("count", 1);
  emitter.once("count", listener);
  emitter.off("count", listener);
  emitter.emit("count", 2);
  expect(heard).toEqual(["a1"]);
});

test("unsubscribing again does not touch later subscriptions", () => {
  const { emitter, hear } = setUp();
  const leave = emitter.on("count", hear("a"));
  leave();
  emitter.on("count", hear("b"));
  leave();
  expect(emitter.listenerCount("count")).toBe(1);
});

test("a subscription ends with its block", () => {
  const { emitter, hear } = setUp();
  {
    using subscription = emitter.on("count", hear("a"));
    expect(subscription).toBeTypeOf("function");
    expect(emitter.listenerCount()).toBe(1);
  }
  expect(emitter.listenerCount()).toBe(0);
});

test("an abort unsubscribes, and an aborted signal never subscribes", () => {
  const { emitter, hear } = setUp();
  const controller = new AbortController();
  emitter.on("count", hear("a"), controller);
  emitter.once("count", hear("b"), controller);
  emitter.onAny(vi.fn(), controller);
  controller.abort();
  emitter.on("count", hear("c"), controller);
  expect(emitter.listenerCount()).toBe(0);
});

test("an ended subscription lets go of its signal", () => {
  const { emitter, hear } = setUp();
  const { signal } = new AbortController();
  emitter.on("count", hear("a"), { signal })();
  emitter.once("count", hear("b"), { signal });
  emitter.emit("count", 1);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});
