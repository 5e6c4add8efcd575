import { expect, test } from "vitest";
import { assertDefined, assertNever, isDefined } from "./guards.ts";

test("only null and undefined are undefined", () => {
  expect([0, "", false, NaN, null, undefined].filter(isDefined)).toEqual([0, "", false, NaN]);
  expect(() => assertDefined(0)).not.toThrow();
  expect(() => assertDefined(null)).toThrow("Expected a value, got null");
  expect(() => assertDefined(undefined, "No owner")).toThrow("No owner");
});

test("assertNever names what slipped through, even if it is circular", () => {
  expect(() => assertNever({ type: "new" } as never)).toThrow('Unhandled case: {"type":"new"}');
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => assertNever(loop as never)).toThrow("Unhandled case: [object Array]");
});
