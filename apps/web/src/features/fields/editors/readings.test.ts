import { expect, test } from "vitest";
import { fieldOf } from "../../../../test/fields.ts";
import { readQuantity } from "./readings.ts";

const fields = {
  number: fieldOf("a", "number"),
  euros: fieldOf("a", "money", { currency: "EUR" }),
  yen: fieldOf("a", "money", { currency: "JPY" }),
};

test.each<[keyof typeof fields, string, object]>([
  ["number", "0", { kind: "value", value: 0 }],
  ["number", "1.500,25", { kind: "value", value: 1500.25 }],
  ["number", "1,500", { kind: "ambiguous", choices: [1500, 1.5] }],
  ["number", "12345678901234567891", { kind: "inexact", reason: "digits" }],
  ["number", "many", { kind: "invalid" }],
  ["euros", "19.99", { kind: "value", value: 1999 }],
  ["euros", "12,50 €", { kind: "value", value: 1250 }],
  ["euros", "EUR 5", { kind: "value", value: 500 }],
  ["euros", "$5", { kind: "invalid" }],
  ["euros", "0.125", { kind: "inexact", reason: "decimals" }],
  ["euros", "12.345", { kind: "ambiguous", choices: [1_234_500] }],
  ["euros", "99999999999999999", { kind: "inexact", reason: "digits" }],
  ["yen", "12.5", { kind: "inexact", reason: "decimals" }],
])("as %s, %j is %j", (field, text, reading) => {
  expect(readQuantity(text, fields[field], "en-US")).toEqual(reading);
});
