import { CalendarDate } from "@taskloom/shared";
import { expect, test } from "vitest";
import { monthGrid, stepDays, stepMonths } from "./month-grid.ts";

const day = (text: string) => CalendarDate.parse(text);

test("a month is six weeks that start on the given weekday", () => {
  const days = monthGrid(day("2026-03-12"), 1).flat();
  expect([days.length, days[0], days.at(-1)]).toEqual([42, "2026-02-23", "2026-04-05"]);
  expect(monthGrid(day("2026-06-30"), 1)[0]?.[0]).toBe("2026-06-01");
  expect(monthGrid(day("2026-06-30"), 7)[0]?.[0]).toBe("2026-05-31");
  expect(monthGrid(day("2026-03-12"), 7)[0]?.[0]).toBe("2026-03-01");
  expect(monthGrid(day("2026-03-12"), 6)[0]?.[0]).toBe("2026-02-28");
});

test.each([
  ["2026-01-31", 1, "2026-02-28"],
  ["2028-03-31", -1, "2028-02-29"],
  ["2026-12-15", 1, "2027-01-15"],
  ["2026-01-15", -1, "2025-12-15"],
])("%s moved by %i months is %s", (from, months, to) => {
  expect(stepMonths(day(from), months)).toBe(to);
});

test("the ends of the calendar stop a step and leave gaps in the grid", () => {
  expect(stepDays(day("9999-12-31"), 1)).toBe("9999-12-31");
  expect(stepMonths(day("0001-01-10"), -1)).toBe("0001-01-10");
  expect(monthGrid(day("9999-12-31"), 1).flat().at(-1)).toBeUndefined();
});
