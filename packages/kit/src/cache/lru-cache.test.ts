import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createLruCache } from "./lru-cache.ts";

test("a stored undefined is an entry like any other", () => {
  const cache = createLruCache<string | undefined, undefined>({ max: 2 });
  const create = vi.fn();
  cache.set("a", undefined);
  cache.set(undefined, undefined);
  cache.getOrCreate("a", create);
  cache.set("b", undefined);
  expect(create).not.toHaveBeenCalled();
  expect([cache.has("a"), cache.has(undefined)]).toEqual([true, false]);
});

test("it can be read while it is iterated", () => {
  const cache = createLruCache<string, number>({ max: 2 });
  cache.set("a", 1);
  cache.set("b", 2);
  expect(Array.from(cache, ([key]) => cache.get(key))).toEqual([1, 2]);
});

test.each([0, -1, 1.5, NaN])("a max of %d is refused", (max) => {
  expect(() => createLruCache({ max })).toThrow(
    `max must be a whole number of at least 1, got ${max}`,
  );
});

test("it behaves as a list ordered by last use", async () => {
  const step = fc.record({
    action: fc.constantFrom("set", "set", "get", "peek", "has", "getOrCreate", "delete", "clear"),
    key: fc.nat(5),
    value: fc.option(fc.integer(), { nil: undefined }),
  });
  const property = fc.property(
    fc.integer({ min: 1, max: 4 }),
    fc.array(step, { size: "medium" }),
    (max, steps) => {
      const cache = createLruCache<number, number | undefined>({ max });
      let model: [number, number | undefined][] = [];
      for (const { action, key, value } of steps) {
        const found = model.find(([each]) => each === key);
        const others = model.filter((entry) => entry !== found);
        if (action === "set") {
          cache.set(key, value);
          model = [...others, [key, value]];
        } else if (action === "getOrCreate") {
          expect(cache.getOrCreate(key, () => value)).toBe(found ? found[1] : value);
          model = [...others, found ?? [key, value]];
        } else if (action === "get") {
          expect(cache.get(key)).toBe(found?.[1]);
          if (found) model = [...others, found];
        } else if (action === "delete") {
          expect(cache.delete(key)).toBe(found !== undefined);
          model = others;
        } else if (action === "clear") {
          cache.clear();
          model = [];
        } else {
          expect(cache[action](key)).toBe(action === "has" ? found !== undefined : found?.[1]);
        }
        model = model.slice(-max);
        expect([cache.size, [...cache]]).toEqual([model.length, model]);
      }
    },
  );
  await fc.assert(property, { seed: 1 });
});
