import { CalendarDate } from "@taskloom/shared";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { region } from "../../test/regions.ts";
import { readDate } from "./parse-date.ts";

const TODAY = "2026-02-10";
const RUNS = { seed: 20_260_312, numRuns: 1000 };

/** Every date that `text` may mean. */
function meanings(text: string, locale: string, today = TODAY): string[] {
  const read = readDate(text, locale, today);
  return read.kind === "value" ? [read.value] : read.kind === "ambiguous" ? read.choices : [];
}

test.each([
  ["2026-03-12", "2026-03-12"],
  ["2026/3/12", "2026-03-12"],
  ["2026.3.12", "2026-03-12"],
  ["20260312", "2026-03-12"],
  ["２０２６／３／１２", "2026-03-12"],
  ["2026年3月12日", "2026-03-12"],
  ["26 年 3 月 12 号", "2026-03-12"],
  ["3月12日", "2026-03-12"],
  ["1月5日", "2026-01-05"],
  ["12 March 2026", "2026-03-12"],
  ["Mar 12th, 2027", "2027-03-12"],
  ["3rd of SEPT", "2026-09-03"],
  ["25/03/2026", "2026-03-25"],
  ["03/25/2026", "2026-03-25"],
  ["04/04/2026", "2026-04-04"],
  ["25/3", "2026-03-25"],
  ["25/03/46", "2046-03-25"],
  ["29 Feb 2028", "2028-02-29"],
])("%s is %s in America, Britain and Germany", (text, value) => {
  for (const locale of ["en-US", "en-GB", "de-DE"])
    expect(readDate(text, locale, TODAY)).toEqual({ kind: "value", value });
});

test.each([
  ["03/04/2026", "en-US", ["2026-03-04", "2026-04-03"]],
  ["03/04/2026", "en-GB", ["2026-04-03", "2026-03-04"]],
  ["3/4", "zh-CN", ["2026-03-04", "2026-04-03"]],
  ["26/3/12", "zh-CN", ["2026-03-12", "2012-03-26"]],
  ["03.04.2026", "en-US", ["2026-03-04", "2026-04-03"]],
  ["03.04.2026", "de-DE", ["2026-04-03"]],
  ["25/03/47", "en-GB", ["1947-03-25"]],
  ["12. Marz", "de-DE", ["2026-03-12"]],
  ["12 de marzo de 2026", "es-ES", ["2026-03-12"]],
  ["1 jui", "fr-FR", ["2026-06-01", "2026-07-01"]],
])("%s in %s may mean %j", (text, locale, dates) => {
  expect(meanings(text, locale)).toEqual(dates);
});

test("a day with no year is a question when next year's is nearer than this year's", () => {
  expect(readDate("1月5日", "zh-CN", "2026-12-21")).toEqual({
    kind: "ambiguous",
    choices: ["2027-01-05", "2026-01-05"],
  });
});

test.each([
  "",
  "12",
  "2026-03",
  "March",
  "March 2026",
  "2026-02-30",
  "2026-25-03",
  "13/13/2026",
  "0000-01-01",
  "1/2/202",
  "12 Smarch",
  "1 2 3 4",
  "today",
])("%j is no date", (text) => expect(readDate(text, "en-US", TODAY)).toEqual({ kind: "invalid" }));

const day = fc.date({
  min: new Date("1000-01-01"),
  max: new Date("9999-12-31"),
  noInvalidDate: true,
});
const iso = (date: Date) => date.toISOString().slice(0, 10);

test("a date as its region writes it reads back, or is the first choice", async () => {
  const month = fc.constantFrom("numeric", "2-digit", "short", "long");
  await fc.assert(
    fc.property(day, region, month, (date, locale, style) => {
      const text = date.toLocaleDateString(locale, {
        year: "numeric",
        month: style,
        day: "numeric",
        calendar: "gregory",
        timeZone: "UTC",
      });
      expect(meanings(text, locale)[0], text).toBe(iso(date));
    }),
    RUNS,
  );
});

test("an ISO date is never a question", async () => {
  await fc.assert(
    fc.property(day, region, (date, locale) => {
      expect(meanings(iso(date), locale)).toEqual([iso(date)]);
    }),
    RUNS,
  );
});

test("any text gives real dates or nothing", async () => {
  const dateLike = fc.string({ unit: fc.constantFrom(..."0123/-. 年月日", "may", "2026") });
  await fc.assert(
    fc.property(fc.oneof(dateLike, fc.string({ unit: "binary" })), region, (text, locale) => {
      for (const date of meanings(text, locale)) expect(CalendarDate.parse(date)).toBe(date);
    }),
    RUNS,
  );
});
