import * as fc from "fast-check";
import { expect, test } from "vitest";
import { region } from "../../test/regions.ts";
import { createNumberFormats } from "./numbers.ts";
import { readNumber } from "./parse-number.ts";

const RUNS = { seed: 20_260_312, numRuns: 500 };

test.each([
  ["0", "0"],
  ["-0.0", "0"],
  [" +007 ", "7"],
  ["12.50", "12.5"],
  ["12,5", "12.5"],
  [".5", "0.5"],
  ["5.", "5"],
  ["0,500", "0.5"],
  ["1234,567", "1234.567"],
  ["1,500.00", "1500"],
  ["1.500,25", "1500.25"],
  ["1.234.567", "1234567"],
  ["1 500", "1500"],
  ["1\u202f500,5", "1500.5"],
  ["1’500.5", "1500.5"],
  ["12,34,567.8", "1234567.8"],
  ["−3", "-3"],
  ["－１２，３４５．６", "-12345.6"],
  ["3。14", "3.14"],
  ["١٬٢٣٤٫٥", "1234.5"],
  ["۱٫۵۰۰", "1.5"],
  ["१२३", "123"],
  ["𝟡𝟘", "90"],
  ["90071992547409.93", "90071992547409.93"],
])("%s is %s in any region", (text, value) => {
  for (const locale of ["en-US", "de-DE", "zh-CN"])
    expect(readNumber(text, locale)).toEqual({ kind: "value", value });
});

test.each([
  ["1,500", "en-US", ["1500", "1.5"]],
  ["1,500", "de-DE", ["1.5", "1500"]],
  ["1.500", "en-US", ["1.5", "1500"]],
  ["-1.500", "de-DE", ["-1500", "-1.5"]],
])("%s in %s is a question, with the region's reading first", (text, locale, choices) => {
  expect(readNumber(text, locale)).toEqual({ kind: "ambiguous", choices });
});

test.each([
  "",
  "-",
  ".",
  "1,2,3",
  "1.2.3",
  "1 2",
  "1,23.4",
  "1,234 567",
  "--1",
  "1-",
  "1e3",
  "0x10",
  "2²",
  "½",
  "$5",
  "NaN",
])("%j is no number", (text) => expect(readNumber(text, "en-US")).toEqual({ kind: "invalid" }));

test("money keeps every minor unit, and the currency's own decimals", () => {
  expect(createNumberFormats("de-DE").money(123_450, "EUR")).toBe("1.234,50\u00a0€");
  const { money } = createNumberFormats("en-US");
  expect(money(Number.MAX_SAFE_INTEGER, "USD")).toBe("$90,071,992,547,409.91");
  expect([money(1250, "JPY"), money(1250, "KWD")]).toEqual(["¥1,250", "KWD\u00a01.250"]);
});

// Thousandths and small thousands are the ones that look like each other.
const number = fc
  .oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -999_999, max: 999_999 }),
    fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
  )
  .map((value) => value + 0);

test("a number as its region shows it reads back, or is the first choice", async () => {
  await fc.assert(
    fc.property(number, region, (value, locale) => {
      const read = readNumber(createNumberFormats(locale).number(value), locale);
      const first =
        read.kind === "ambiguous" ? read.choices[0] : read.kind === "value" && read.value;
      expect(first).toBeTypeOf("string");
      expect(Number(first)).toBe(value);
    }),
    RUNS,
  );
});

test("a number put in an input reads back without a question, even in another region", async () => {
  await fc.assert(
    fc.property(number, region, region, (value, writer, reader) => {
      const read = readNumber(createNumberFormats(writer).editable(String(value)), reader);
      expect(read.kind === "value" && Number(read.value)).toBe(value);
    }),
    RUNS,
  );
});

test("any text gives plain decimals or nothing", async () => {
  const numberLike = fc.string({ unit: fc.constantFrom(..."0019,. '-٫５") });
  await fc.assert(
    fc.property(fc.oneof(numberLike, fc.string({ unit: "binary" })), region, (text, locale) => {
      const read = readNumber(text, locale);
      const values = read.kind === "value" ? [read.value] : "choices" in read ? read.choices : [];
      for (const value of values) expect(value).toMatch(/^-?(0|[1-9]\d*)(\.\d*[1-9])?$/);
    }),
    RUNS,
  );
});
