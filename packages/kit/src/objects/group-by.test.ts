import { expect, test } from "vitest";
import { groupBy } from "./group-by.ts";

test("groups keep the order of their items", () => {
  expect(groupBy(new Set([3, 2, 1]), (n) => (n % 2 ? "odd" : "even"))).toEqual({
    odd: [3, 1],
    even: [2],
  });
  expect(groupBy("abc", (_, index) => index % 2)).toEqual({ 0: ["a", "c"], 1: ["b"] });
});

test("the names of built-in properties are keys like any other", () => {
  const groups = groupBy(["__proto__", "constructor"], String);
  expect(Object.entries(groups)).toEqual([
    ["__proto__", ["__proto__"]],
    ["constructor", ["constructor"]],
  ]);
  expect(groupBy([], String)["constructor"]).toBeUndefined();
});
