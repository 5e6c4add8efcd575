import { ProjectKey } from "@taskloom/shared";
import { expect, test } from "vitest";
import { suggestKey } from "./suggest-key.ts";

test.each([
  ["Engineering", "ENG"],
  ["Mobile app redesign", "MAR"],
  ["a b c d e f", "ABCD"],
  ["Änderungen", "AND"],
  ["2027 roadmap", "ROA"],
  ["产品", "PRJ"],
])("%s suggests %s", (name, key) => {
  expect(suggestKey(name, [])).toBe(key);
  expect(ProjectKey.parse(key)).toBe(key);
});

test("a key that is taken gets a number", () => {
  expect(suggestKey("Engine", ["ENG", "ENG2"])).toBe("ENG3");
});

test("no name suggests nothing", () => {
  expect(suggestKey("  ", [])).toBe("");
});
