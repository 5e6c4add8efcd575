import { getEventListeners } from "node:events";
import { expect, test, vi } from "vitest";
import { deferred, settled } from "../../test/deferred.ts";
import { attemptAsync, err, ok } from "../result.ts";
import { pool } from "./pool.ts";

function start(signal?: AbortSignal) {
  const jobs = [deferred<string>(), deferred<string>(), deferred<string>()] as const;
  const started: AbortSignal[] = [];
  const ended = vi.fn();
  const work = (job: (typeof jobs)[number], context: { signal: AbortSignal }) => {
    started.push(context.signal);
    return job.promise;
  };
  const outcome = attemptAsync(() => pool(jobs, work, { concurrency: 2, signal })).finally(ended);
  return { jobs, started, ended, outcome };
}

test("it bounds concurrency, fills a free place at once, and keeps order", async () => {
  const { signal } = new AbortController();
  const { jobs, started, outcome } = start(signal);
  await settled();
  expect(started).toHaveLength(2);
  jobs[1].resolve("b");
  await settled();
  expect(started).toHaveLength(3);
  jobs[2].resolve("c");
  jobs[0].resolve("a");
  expect(await outcome).toEqual(ok(["a", "b", "c"]));
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

test("a failure starts nothing more, aborts running work and waits for it", async () => {
  const { jobs, started, ended, outcome } = start();
  jobs[1].reject("first");
  await settled();
  expect(started[0]?.aborted).toBe(true);
  expect(ended).not.toHaveBeenCalled();
  jobs[0].reject("second");
  expect(await outcome).toEqual(err("first"));
  expect(started).toHaveLength(2);
});

test("an abort starts nothing more", async () => {
  const controller = new AbortController();
  const { jobs, started, outcome } = start(controller.signal);
  controller.abort("stop");
  for (const job of jobs) job.resolve("done");
  expect(await outcome).toEqual(err("stop"));
  expect(started).toHaveLength(2);
  expect(start(controller.signal).started).toEqual([]);
});

test("it takes any iterable, empty or not", async () => {
  const work = (item: string, { index }: { index: number }) => `${index}${item}`;
  expect(await pool(new Set("ab"), work, { concurrency: Infinity })).toEqual(["0a", "1b"]);
  expect(await pool([], work, { concurrency: 1 })).toEqual([]);
});

test("a rejection with no reason is still a failure", async () => {
  await expect(pool([1], () => Promise.reject(), { concurrency: 1 })).rejects.toBeUndefined();
});

test("a concurrency of zero is refused instead of doing nothing", async () => {
  await expect(pool([1], String, { concurrency: 0 })).rejects.toThrow("concurrency must be");
});
