import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { deepMerge } from "./deep-merge.ts";

test("objects merge, undefined keeps, and other blanks replace", () => {
  const base = { view: { size: 1, dense: true, title: "a", owner: "b", sort: "c" } };
  const patch = { view: { size: 0, dense: false, title: "", owner: null, sort: undefined } };
  expect(deepMerge(base, patch)).toStrictEqual({ view: { ...patch.view, sort: "c" } });
});

test("arrays, dates and class instances are replaced whole", () => {
  const patch = { list: [3], at: new Date(1), seen: new Set([2]), plain: new Date(2) };
  const merged = deepMerge(
    { list: [1, 2], at: new Date(0), seen: new Set([1]), plain: { a: 1 } },
    patch,
  );
  expect(merged).toStrictEqual(patch);
  expect(deepMerge({ at: new Date(0) }, { at: { a: 1 } })).toStrictEqual({ at: { a: 1 } });
});

test("an untouched branch keeps its identity", () => {
  const base = { kept: { a: 1 }, changed: { a: 1 } };
  expect(deepMerge(base, { changed: { a: 2 } }).kept).toBe(base.kept);
});

test("__proto__ and constructor keys stay plain data", () => {
  const text = '{"a":{"__proto__":{"admin":true}},"constructor":{"prototype":{"admin":true}}}';
  const merged = deepMerge({ a: {} }, JSON.parse(text) as object);
  expect(JSON.stringify(merged)).toBe(text);
  expect("admin" in merged.a).toBe(false);
  expect("admin" in {}).toBe(false);
});

describe("for any two objects", () => {
  type Tree = Record<string, unknown>;
  // Few keys, so that the two sides often meet.
  const key = fc.constantFrom("a", "b", "__proto__", "constructor");
  const leaf = fc.oneof(
    fc.integer(),
    fc.constantFrom(null, undefined),
    fc.array(fc.nat()),
    fc.date(),
  );
  const tree = (depth: number): fc.Arbitrary<Tree> =>
    fc
      .array(fc.tuple(key, depth ? fc.oneof(leaf, tree(depth - 1)) : leaf), { maxLength: 4 })
      .map((entries) => Object.freeze(Object.fromEntries(entries)));
  const check = (law: (base: Tree, patch: Tree) => void) =>
    fc.assert(fc.property(tree(2), tree(2), law), { seed: 1, numRuns: 300 });
  const isTree = (value: unknown): value is Tree =>
    Object.prototype.toString.call(value) === "[object Object]";
  const own = (object: Tree, name: string) =>
    Object.hasOwn(object, name) ? object[name] : undefined;

  function expectMerged(base: Tree, patch: Tree, merged: Tree) {
    expect(Object.getPrototypeOf(merged)).toBe(Object.prototype);
    expect(Object.keys(merged)).toEqual(Object.keys({ ...base, ...patch }));
    for (const [name, value] of Object.entries(merged)) {
      const [before, given] = [own(base, name), own(patch, name)];
      if (isTree(before) && isTree(given)) expectMerged(before, given, value as Tree);
      else expect(value).toBe(given === undefined ? before : given);
    }
  }

  test("each key holds the patch's value, or else the base's", async () => {
    await check((base, patch) => expectMerged(base, patch, deepMerge(base, patch)));
  });

  test("an empty side changes nothing, and neither does patching twice", async () => {
    await check((base, patch) => {
      expect(deepMerge(base, {})).toEqual(base);
      expect(deepMerge({}, patch)).toEqual(patch);
      expect(deepMerge(deepMerge(base, patch), patch)).toEqual(deepMerge(base, patch));
    });
  });

  test("the inputs are never changed", async () => {
    await check((base, patch) => {
      const before = structuredClone([base, patch]);
      deepMerge(base, patch);
      expect([base, patch]).toEqual(before);
    });
  });
});
