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
