import type { FieldType } from "@taskloom/shared";
import { expect, test } from "vitest";
import { fieldOf } from "../../../test/fields.ts";
import { carryOver } from "./carry-over.ts";

const options = [{ value: "major", label: "Major", color: "red" as const }];

test.each<[FieldType, unknown, FieldType, unknown]>([
  ["number", 0, "number", 0],
  ["number", "many", "number", "many"],
  ["checkbox", null, "checkbox", null],
  ["number", 12, "money", 1200],
  ["money", 1250, "number", 12.5],
  ["number", 0.125, "money", "0.125"],
  ["money", "lots", "text", "lots"],
  ["text", " 12 ", "number", 12],
  ["text", "many", "number", "many"],
  ["text", "1.500", "number", "1.500"],
  ["text", "major", "multi_select", ["major"]],
  ["select", "major", "text", "Major"],
  ["text", "huge", "select", undefined],
  ["text", "Bo", "person", undefined],
  ["checkbox", false, "text", "false"],
])("the %s entry %j, for a %s field, is %j", (from, entry, to, carried) => {
  const [before, after] = [fieldOf("a", from, { options }), fieldOf("a", to, { options })];
  expect(carryOver({ a: entry }, [before], [after]).a).toEqual(carried);
});

test("the entry of a field that has gone is dropped", () => {
  const [a, b] = [fieldOf("a", "text"), fieldOf("b", "text")];
  expect(carryOver({ a: "x", b: "y" }, [a, b], [b])).toEqual({ b: "y" });
});
