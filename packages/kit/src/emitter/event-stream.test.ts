import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { createEmitter } from "./emitter.ts";
import { OverflowError } from "./event-stream.ts";

const done = { done: true, value: undefined };
const setUp = () => createEmitter<{ count: number; tick: undefined }>();

test("it queues from the moment it is made, and leaving the loop unsubscribes", async () => {
  const emitter = setUp();
  const { signal } = new AbortController();
  const stream = emitter.events("count", { signal });
  for (const count of [1, 2, 3]) emitter.emit("count", count);
  const read = [];
  for await (const count of stream) if (read.push(count) === 2) break;
  expect(read).toEqual([1, 2]);
  expect(emitter.listenerCount()).toBe(0);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("an event with no payload is still an event", async () => {
  const emitter = setUp();
  using stream = emitter.events("tick");
  emitter.emit("tick");
  expect(await stream.next()).toEqual({ done: false, value: undefined });
});

test("reads that wait are answered in order", async () => {
  const emitter = setUp();
  using stream = emitter.events("count", { limit: 1 });
  const reads = Promise.all([stream.next(), stream.next(), stream.next()]);
  for (const count of [1, 2, 3]) emitter.emit("count", count);
  expect((await reads).map(({ value }) => value)).toEqual([1, 2, 3]);
});

test("a slow reader gets what was kept and then an error, and holds back nobody", async () => {
  const emitter = setUp();
  const slow = emitter.events("count", { limit: 2 });
  using roomy = emitter.events("count", { limit: 3 });
  for (const count of [1, 2, 3]) emitter.emit("count", count);
  expect(emitter.listenerCount()).toBe(1);

  expect((await slow.next()).value).toBe(1);
  expect((await roomy.next()).value).toBe(1);
  emitter.emit("count", 4);
  expect((await slow.next()).value).toBe(2);
  await expect(slow.next()).rejects.toThrow(new OverflowError(2));
  expect(await slow.next()).toEqual(done);
  for (const count of [2, 3, 4]) expect((await roomy.next()).value).toBe(count);
});

test("an abort ends a waiting read, and drops what was unread", async () => {
  const emitter = setUp();
  const controller = new AbortController();
  const waiting = emitter.events("tick", controller).next();
  const behind = emitter.events("count", controller);
  emitter.emit("count", 1);
  controller.abort();
  expect(await waiting).toEqual(done);
  expect(await behind.next()).toEqual(done);
  expect(await emitter.events("count", controller).next()).toEqual(done);
  expect(emitter.listenerCount()).toBe(0);
});

test("disposal ends a waiting read", async () => {
  const emitter = setUp();
  let waiting;
  {
    await using stream = emitter.events("count");
    waiting = stream.next();
  }
  expect(await waiting).toEqual(done);
  expect(emitter.listenerCount()).toBe(0);
});

test("a bad limit is refused before subscribing", () => {
  const emitter = setUp();
  expect(() => emitter.events("count", { limit: 0 })).toThrow("limit must be a whole number");
  expect(emitter.listenerCount()).toBe(0);
});
