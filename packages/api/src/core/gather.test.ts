import { expect, test } from "vitest";
import { createGatherer } from "./gather.ts";

test("items that come during a run make up the next, and a slow run is not waited for", async () => {
  const runs = [];
  const slow = Promise.withResolvers();
  const run = async (items) => {
    runs.push(items);
    if (items[0] === "slow") await slow.promise;
    if (items[0] === "bad") throw new Error("Failed");
    return items.map((item) => item + item);
  };
  const gather = createGatherer(run, { most: 2, patienceMs: 1 });
  const first = gather("one", "slow");
  const rest = [..."abc"].map((item) => gather("one", item));
  await expect(gather("two", "bad")).rejects.toThrow("Failed");

  expect(await Promise.all(rest)).toEqual(["aa", "bb", "cc"]);
  expect(runs).toEqual([["slow"], ["bad"], ["a", "b"], ["c"]]);
  slow.resolve();
  expect(await first).toBe("slowslow");
});

test("callers that wait for each answer settle into two even groups", async () => {
  const sizes = [];
  const run = async (items) => {
    sizes.push(items.length);
    await new Promise(setImmediate);
    return items;
  };
  const gather = createGatherer(run, { most: 64, patienceMs: 60_000 });
  async function caller(name) {
    for (let turn = 0; turn < 10; turn++) {
      expect(await gather("lane", name)).toBe(name);
      await new Promise(process.nextTick);
    }
  }
  await Promise.all(Array.from({ length: 16 }, (_, name) => caller(name)));
  expect(sizes.slice(0, 6)).toEqual([1, 8, 8, 8, 8, 8]);
});

test("a second run starts beside the first only when it is as large", async () => {
  const runs = [];
  const run = (items) => {
    const { promise, resolve } = Promise.withResolvers();
    runs.push({ items: items.join(""), end: () => resolve(items) });
    return promise;
  };
  const gather = createGatherer(run, { most: 64, patienceMs: 60_000, abreast: 2 });
  const started = () => runs.map(({ items }) => items).join(" ");
  const answers = [..."abcdefgh"].map((item) => gather("lane", item));
  expect(started()).toBe("a b");

  runs[0].end();
  await answers[0];
  expect(started()).toBe("a b cdef");
  runs[1].end();
  await answers[1];
  answers.push(gather("lane", "i"));
  expect(started()).toBe("a b cdef");
  answers.push(gather("lane", "j"));
  expect(started()).toBe("a b cdef ghij");

  for (const { end } of runs) end();
  expect((await Promise.all(answers)).join("")).toBe("abcdefghij");
});
